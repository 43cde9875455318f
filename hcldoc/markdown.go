package hcldoc

// The reference page has a section for each body, in which each attribute and type
// of block is an item of a list. A block links to the section of its body, so a
// body that is shared or recursive is described once.

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/markdown"
)

// Markdown returns a reference page for schema, under the given title. It is
// CommonMark, and its links to its own sections work as GitHub names them.
func Markdown(schema *hclschema.Body, title string) []byte {
	p := page{sections: map[*hclschema.Body]*section{}, anchors: anchors{}}
	root := &section{body: schema, name: title, anchor: p.anchors.add(title)}
	p.sections[schema] = root
	p.plan(root)

	fmt.Fprintf(&p, "# %s\n", markdown.Text(title))
	p.items(root)
	for _, s := range p.order {
		fmt.Fprintf(&p, "\n## %s\n", markdown.Code(s.name))
		p.items(s)
	}
	return p.Bytes()
}

type page struct {
	bytes.Buffer
	sections map[*hclschema.Body]*section
	order    []*section // those after the first
	anchors  anchors
}

type section struct {
	body         *hclschema.Body
	path         []string // the types of block that lead to it
	name, anchor string
	common       *section // of a variant: what it shares with the others
}

// plan gives a section to each body that can be reached from s and has none yet.
func (p *page) plan(s *section) {
	for _, block := range s.body.Blocks {
		path := append(slices.Clip(s.path), block.Type)
		p.addSection(block.Body, path, nil)
		for _, variant := range block.Variants {
			p.addSection(variant.Body, append(slices.Clip(path), variant.Name), p.sections[block.Body])
		}
	}
}

func (p *page) addSection(body *hclschema.Body, path []string, common *section) {
	if p.sections[body] != nil || isEmpty(body) {
		return
	}
	const longestPath = 8
	if len(path) > longestPath {
		path = slices.Concat([]string{"…"}, path[len(path)-longestPath+1:])
	}
	s := &section{body: body, path: path, name: strings.Join(path, "."), common: common}
	s.anchor = p.anchors.add(s.name)
	p.sections[body] = s
	p.order = append(p.order, s)
	p.plan(s)
}

func isEmpty(body *hclschema.Body) bool {
	return body.Description == "" && len(body.Attributes) == 0 && len(body.Blocks) == 0 && body.OtherAttributes == nil && !body.OtherBlocks
}

// items lists the content of a section's body.
func (p *page) items(s *section) {
	p.prose("", s.body.Description)
	common := new(hclschema.Body)
	if s.common != nil {
		common = s.common.body
		fmt.Fprintf(p, "\nThis has all that [%s](#%s) has.\n", markdown.Code(s.common.name), s.common.anchor)
	}
	for _, attr := range s.body.Attributes {
		if common.Attribute(attr.Name) != attr {
			p.attribute("", markdown.Code(attr.Name), attr, map[*hclschema.Attribute]bool{})
		}
	}
	for _, block := range s.body.Blocks {
		if common.Block(block.Type) != block {
			p.block(block)
		}
	}
	if others := s.body.OtherAttributes; others != nil && others != common.OtherAttributes {
		p.attribute("", "Arguments of any other name", others, map[*hclschema.Attribute]bool{})
	}
	if s.body.OtherBlocks && !common.OtherBlocks {
		p.item("", "Blocks of any other type", nil, "")
	}
}

// attribute lists attr, and below it its fields unless it is among those listed.
func (p *page) attribute(indent, name string, attr *hclschema.Attribute, listed map[*hclschema.Attribute]bool) {
	facts := attributeFacts(attr, markdown.Code)
	if listed[attr] && len(attr.Fields) > 0 {
		p.item(indent, name, append(facts, "with the attributes listed above"), attr.Description)
		return
	}
	listed[attr] = true
	p.item(indent, name, facts, attr.Description)
	for _, field := range attr.Fields {
		p.attribute(indent+"  ", markdown.Code(field.Name), field, listed)
	}
}

func (p *page) block(block *hclschema.Block) {
	p.item("", p.link(block.Body, block.Type, block.Labels), blockFacts(block, markdown.Code), block.Description)
	for _, label := range block.Labels {
		if facts := constraintFacts(label.Constraint, markdown.Code); len(facts) > 0 || label.Description != "" {
			p.item("  ", "The label "+markdown.Code(label.Name), facts, label.Description)
		}
	}
	for _, variant := range block.Variants {
		others := block.Labels[min(1, len(block.Labels)):]
		p.item("  ", p.link(variant.Body, block.Type+" "+quoted(variant.Name), others), nil, variant.Description)
	}
}

// link shows how a block is written, and leads to the section for its body.
func (p *page) link(body *hclschema.Body, header string, labels []hclschema.Label) string {
	for _, label := range labels {
		header += " " + quoted(strings.ToUpper(label.Name))
	}
	if s := p.sections[body]; s != nil {
		return fmt.Sprintf("[%s](#%s)", markdown.Code(header+" { ... }"), s.anchor)
	}
	return markdown.Code(header + " {}")
}

func (p *page) item(indent, name string, facts []string, description hclschema.Description) {
	if len(facts) > 0 {
		name += ": " + strings.Join(facts, "; ")
	}
	fmt.Fprintf(p, "\n%s- %s\n", indent, name)
	p.prose(indent+"  ", description)
}

func (p *page) prose(indent string, text hclschema.Description) {
	for _, words := range paragraphs(text) {
		fmt.Fprintf(p, "\n%s%s\n", indent, markdown.Text(strings.Join(words, " ")))
	}
}
