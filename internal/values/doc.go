// Package values does with go-cty's values what go-cty does too slowly:
// reading and printing numbers, iterating, converting, unifying and writing
// JSON. Its results are go-cty's, and property tests hold it to that.
//
// A [Converter] can instead follow the information model's rules, where those
// differ from go-cty's.
package values
