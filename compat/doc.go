// Package hcl, and the packages below it, stand in for hashicorp/hcl. With these
// lines in its go.mod, a program and all its dependencies run on
// github.com/hcl/hcl with no change to their imports:
//
//	replace github.com/hashicorp/hcl/v2 => ../hcl/compat
//	replace github.com/hcl/hcl => ../hcl
//
// Every type is an alias, so values pass freely between code that imports either
// path. Variables are copies: assigning to one does not affect the library.
package hcl

//go:generate go run ./internal/generate
