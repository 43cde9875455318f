package tojson

import (
	"cmp"
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/json"
)

// A sourceFile is the text that a tree's ranges point into.
type sourceFile struct {
	bytes []byte
	base  int // the offset of its first byte
}

// slice returns the text in rng, or nil if that is not part of the file.
func (f *sourceFile) slice(rng hcl.Range) []byte {
	rng.Start.Byte -= f.base
	rng.End.Byte -= f.base
	if rng.Empty() || !rng.CanSliceBytes(f.bytes) {
		return nil
	}
	return rng.SliceBytes(f.bytes)
}

// A property is one member of a body's object. It has exactly one of expr,
// blocks and raw.
type property struct {
	name      string
	nameRange hcl.Range
	file      *sourceFile

	expr   hclsyntax.Expression
	blocks []block
	raw    []byte // from a file that was JSON already
}

type block struct {
	*hclsyntax.Block
	file *sourceFile
}

// A collector lists the properties of one object, in order of first appearance.
type collector struct {
	properties []*property
	types      map[string]*property // those that hold blocks
	others     map[string]*property
	diags      hcl.Diagnostics
	reread     json.Options // for files that are JSON already
}

func (c *collector) addFile(file *hcl.File) {
	if file == nil {
		c.diags = append(c.diags, errNotParsed.New())
	} else if body, ok := file.Body.(*hclsyntax.Body); ok {
		// A file's body ends where its text does, wherever that was said to start.
		c.addBody(body, &sourceFile{file.Bytes, body.SrcRange.End.Byte - len(file.Bytes)})
	} else if json.IsJSONBody(file.Body) {
		c.addJSON(file)
	} else {
		c.diags = append(c.diags, errNotParsed.New())
	}
}

func (c *collector) addBody(body *hclsyntax.Body, file *sourceFile) {
	attrs := slices.SortedFunc(maps.Values(body.Attributes), func(a, b *hclsyntax.Attribute) int {
		return cmp.Or(cmp.Compare(a.SrcRange.Start.Byte, b.SrcRange.Start.Byte), cmp.Compare(a.Name, b.Name))
	})
	blocks := body.Blocks
	for _, attr := range attrs {
		for len(blocks) > 0 && blocks[0].TypeRange.Start.Byte <= attr.SrcRange.Start.Byte {
			c.addBlock(block{blocks[0], file})
			blocks = blocks[1:]
		}
		c.add(&property{name: attr.Name, nameRange: attr.NameRange, file: file, expr: attr.Expr})
	}
	for _, b := range blocks {
		c.addBlock(block{b, file})
	}
}

func (c *collector) addBlock(b block) {
	if p := c.types[b.Type]; p != nil {
		p.blocks = append(p.blocks, b)
		return
	}
	c.add(&property{name: b.Type, nameRange: b.TypeRange, file: b.file, blocks: []block{b}})
}

// add appends p, and reports it if another file has a property of its name.
func (c *collector) add(p *property) {
	if c.types == nil {
		c.types, c.others = map[string]*property{}, map[string]*property{}
	}
	earlier := cmp.Or(c.others[p.name], c.types[p.name])
	if earlier != nil && earlier.file != p.file && p.name != "//" {
		c.diags = append(c.diags, errSetTwice.At(p.nameRange, diag.Clip(p.name), earlier.nameRange))
	}
	if p.blocks != nil {
		c.types[p.name] = p
	} else {
		c.others[p.name] = p
	}
	c.properties = append(c.properties, p)
}

// addJSON adds the properties of a JSON file as they are written. It reads the
// file again as an expression, since a body tells nothing without a schema.
func (c *collector) addJSON(file *hcl.File) {
	root, diags := c.reread.ParseExpression(file.Bytes, file.Body.MissingItemRange().Filename)
	c.diags = append(c.diags, diags...)
	if diags.HasErrors() {
		return
	}
	objects, notList := hcl.ExprList(root)
	if notList.HasErrors() {
		objects = []hcl.Expression{root}
	}
	source := &sourceFile{bytes: file.Bytes}
	for _, object := range objects {
		pairs, notMap := hcl.ExprMap(object)
		if notMap.HasErrors() {
			c.diags = append(c.diags, errNotObject.At(object.StartRange()))
		}
		for _, pair := range pairs {
			name, _ := pair.Key.Value(nil)
			c.add(&property{name: name.AsString(), nameRange: pair.Key.Range(), file: source, raw: source.slice(pair.Value.Range())})
		}
	}
}
