// Package refs finds where a file declares names and where it refers to them,
// without a schema.
//
// A block at the top of a file declares its type and labels as a name, such as
// module.net, and an attribute there declares its own. The conventions of
// Terraform and Packer add to that:
//
//	variable "x" {}        var.x
//	variables { x = 1 }    var.x
//	locals { x = 1 }       local.x
//	resource "t" "x" {}    t.x
package refs

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/outline"
)

// A Role is what a name does where it stands.
type Role int

// The roles.
const (
	Reference   Role = iota
	Declaration      // introduces the name
	Assignment       // gives a value to a variable that is declared elsewhere
)

// A Name is one occurrence of a name such as var.zone. A reference has all the
// steps that are written as names, so it may be longer than what it refers to.
type Name struct {
	Steps []Step
	Role  Role

	// Module is the source of the called module, in an assignment that is an
	// argument of a "module" block. The variable is that module's.
	Module string

	scope *scope
}

// A Step is one part of a name.
type Step struct {
	Text string

	// Range covers the text, without any dot, brackets or quotes. It is empty if
	// the step is implied, as "var" is by a "variable" block.
	Range hcl.Range
}

// Scan returns the names in a file of either syntax, which may have syntax
// errors. It leaves out the variables of loops and dynamic blocks.
func Scan(file *hcl.File) []Name {
	s := scanner{src: file.Bytes}
	body := outline.Of(file.Body)
	s.declarations(body, file.Body.MissingItemRange().Filename)
	s.body(body)
	return s.names
}

// ScanTemplate is [Scan] for a template file, which was parsed from src.
func ScanTemplate(template hclsyntax.Expression, src []byte) []Name {
	s := scanner{src: src}
	s.native(template)
	return s.names
}

// IsReserved reports whether a word can mean something else at the start of an
// expression, and so cannot be the first step of a name.
func IsReserved(word string) bool {
	return word == "true" || word == "false" || word == "null" || word == "for"
}

// StartsWith reports whether the first steps of n have the given texts.
func (n Name) StartsWith(steps []string) bool {
	first := n.Steps[:min(len(n.Steps), len(steps))]
	return slices.EqualFunc(first, steps, func(s Step, text string) bool { return s.Text == text })
}

// Edits returns the edits that give n's first steps the new texts, which must be
// identifiers. It reports false if that would change a step that is implied.
func (n Name) Edits(steps []string) (edits []hcl.Edit, ok bool) {
	for i, step := range n.Steps[:min(len(steps), len(n.Steps))] {
		switch {
		case step.Text == steps[i]:
		case step.Range.Empty():
			return nil, false
		default:
			edits = append(edits, hcl.Edit{Range: step.Range, NewText: steps[i]})
		}
	}
	return edits, true
}

// Hides reports whether a loop or a dynamic block around n has a variable of the
// given name.
func (n Name) Hides(variable string) bool { return n.scope.binds(variable) }

// A scope is a variable of a loop or a dynamic block, and those around it.
type scope struct {
	variable string
	outer    *scope
}

func (s *scope) binds(variable string) bool {
	for ; s != nil; s = s.outer {
		if s.variable == variable {
			return true
		}
	}
	return false
}
