package hclconvert

import (
	"path/filepath"
	"strings"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/terraform"
)

// A layout says how to read the properties of a body.
type layout interface {
	// labels returns how many labels a type of block has, and whether name is one.
	labels(name string) (count int, isBlock bool)

	// within returns the layout of one such block.
	within(name string, labels []string) layout

	reading(attribute string) terraform.Reading

	// mayBeBlock reports whether there are types of block here that are not known.
	mayBeBlock(name string) bool
}

func (o Options) layout(filename string) layout {
	if o.Schema != nil {
		return schemaLayout{o.Schema}
	}
	if filetype.IsYAML(filename) { // main.tf.yaml is like main.tf.json
		filename = strings.TrimSuffix(filename, filepath.Ext(filename)) + ".json"
	}
	return terraformLayout{terraform.File(filename)}
}

// A terraformLayout also serves, with no Body, for a file of attributes alone.
type terraformLayout struct{ *terraform.Body }

func (l terraformLayout) labels(name string) (int, bool) {
	if !l.HasBlock(name) {
		return 0, false
	}
	return l.Block(name).Labels, true
}

func (l terraformLayout) within(name string, _ []string) layout {
	return terraformLayout{l.Block(name)}
}
func (l terraformLayout) reading(name string) terraform.Reading { return l.Reading(name) }
func (l terraformLayout) mayBeBlock(name string) bool           { return l.Block(name) != nil }

type schemaLayout struct{ *hclschema.Body }

// isDynamic reports whether name is that of the blocks which make other blocks.
func (l schemaLayout) isDynamic(name string) bool {
	isInSchema := l.Block(name) != nil || l.Attribute(name) != nil || l.OtherAttributes != nil
	return name == "dynamic" && len(l.Blocks) > 0 && !isInSchema
}

func (l schemaLayout) labels(name string) (int, bool) {
	if block := l.Block(name); block != nil {
		return len(block.Labels), true
	}
	return 1, l.isDynamic(name)
}

func (l schemaLayout) within(name string, labels []string) layout {
	if block := l.Block(name); block != nil {
		return schemaLayout{block.BodyFor(labels)}
	}
	content := &hclschema.Block{Type: "content", Body: &hclschema.Body{}}
	if made := l.Block(labels[0]); made != nil {
		content.Body = made.Body
	}
	return dynamicLayout{schemaLayout{&hclschema.Body{Blocks: []*hclschema.Block{content}}}}
}

func (schemaLayout) reading(string) terraform.Reading { return terraform.Evaluated }
func (schemaLayout) mayBeBlock(string) bool           { return false }

// A dynamicLayout is that of a "dynamic" block, whose iterator is a bare name.
type dynamicLayout struct{ schemaLayout }

func (dynamicLayout) reading(name string) terraform.Reading {
	if name == "iterator" {
		return terraform.Words
	}
	return terraform.Evaluated
}
