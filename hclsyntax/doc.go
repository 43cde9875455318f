// Package hclsyntax reads and evaluates HCL's native syntax.
//
// Most programs call [ParseConfig], and then use only the interfaces of package
// hcl. Tools that need the shape of the source can walk the syntax tree, whose
// nodes are plain data, or split the source into tokens with [LexConfig].
//
// No input makes this package panic. A broken file gives one diagnostic for
// each mistake, with as much of its tree as can be made out. A tree is never
// written to after parsing, so any number of goroutines may evaluate it.
package hclsyntax
