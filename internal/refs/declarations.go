package refs

import (
	"slices"

	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/outline"
)

var (
	impliedVar   = Step{Text: "var"}
	impliedLocal = Step{Text: "local"}
)

// declarations finds the declarations and assignments of a file.
func (s *scanner) declarations(file outline.Body, filename string) {
	if filetype.IsVariables(filename) {
		s.attributes(Name{Role: Assignment, Steps: []Step{impliedVar}}, file)
		return
	}
	for _, item := range file.Items() {
		s.declare(Step{}, append([]outline.Word{item.Name}, item.Labels...)...)
		if item.IsBlock() {
			s.conventions(item, file)
		}
	}
}

// conventions finds the names that a block gives besides its own header.
func (s *scanner) conventions(block outline.Item, file outline.Body) {
	isTerraform := file.Known != nil
	switch kind, labels := block.Name.Text, block.Labels; {
	case kind == "variable" && len(labels) == 1:
		s.declare(impliedVar, labels[0])
		if !isTerraform {
			s.declare(Step{}, labels[0]) // docker buildx has no prefix
		}
	case kind == "resource" && len(labels) == 2:
		s.declare(Step{}, labels...)
	case kind == "locals":
		s.attributes(Name{Role: Declaration, Steps: []Step{impliedLocal}}, block.Body)
	case kind == "variables" && isTerraform: // in a test
		s.attributes(Name{Role: Assignment, Steps: []Step{impliedVar}}, block.Body)
	case kind == "variables":
		s.attributes(Name{Role: Declaration, Steps: []Step{impliedVar}}, block.Body)
	case kind == "module":
		if source := sourceOf(block.Body); source != "" {
			s.attributes(Name{Role: Assignment, Steps: []Step{impliedVar}, Module: source}, block.Body, metaArguments...)
		}
	case isTerraform && (kind == "run" || kind == "check"):
		for _, inner := range block.Body.Items() {
			if inner.Name.Text == "data" {
				s.declare(Step{}, append([]outline.Word{inner.Name}, inner.Labels...)...)
			} else if inner.Name.Text == "variables" {
				s.attributes(Name{Role: Assignment, Steps: []Step{impliedVar}}, inner.Body)
			}
		}
	}
}

// metaArguments are those of a "module" block that the module does not get.
var metaArguments = []string{"source", "version", "count", "for_each", "providers", "depends_on"}

// sourceOf returns the source that a "module" block gives, if it is written out.
func sourceOf(module outline.Body) string {
	for _, item := range module.Items() {
		if item.Name.Text == "source" && !item.IsBlock() {
			source, _ := outline.Text(item.Expr)
			return source
		}
	}
	return ""
}

// declare records a declaration of the words, after the prefix if that has text.
func (s *scanner) declare(prefix Step, words ...outline.Word) {
	name := Name{Role: Declaration}
	if prefix.Text != "" {
		name.Steps = append(name.Steps, prefix)
	}
	for _, word := range words {
		name.Steps = append(name.Steps, s.step(word.Text, word.Range))
	}
	s.names = append(s.names, name)
}

// attributes records a copy of prefix for each attribute, with its name as one more step.
func (s *scanner) attributes(prefix Name, body outline.Body, except ...string) {
	for _, item := range body.Items() {
		if !item.IsBlock() && !slices.Contains(except, item.Name.Text) {
			name := prefix
			name.Steps = append(slices.Clip(prefix.Steps), s.step(item.Name.Text, item.Name.Range))
			s.names = append(s.names, name)
		}
	}
}
