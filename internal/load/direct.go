package load

// This file is the fast path for a configuration that is decoded once. Its files
// are read by package compact, and only the language's own blocks get a tree.

import (
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/compact"
)

// A Direct is the part of a configuration that has no tree.
type Direct struct {
	files []*compact.File

	// LiteralContext, unless nil, is all that decoding needs, so that no document
	// has to be opened. It holds just the options, since nothing will be evaluated.
	LiteralContext *hcl.EvalContext
}

// ReadDirect is [Options.Read] for files that will be decoded once, by schema. If
// it returns a Direct, files hold only the language's blocks, and gohcl must be
// given [Direct.Body] instead of the document's.
func (o Options) ReadDirect(paths []string, schema *hclschema.Body) (files Files, direct *Direct, diags hcl.Diagnostics) {
	r, language := o.Reader(), o.Language()
	own := language.blocksBeyond(nil)
	r.skipsTrees = o.allowsDirect(schema, own)
	files, diags = o.read(r, paths)
	if len(diags) > 0 || slices.ContainsFunc(files, language.needsTree) {
		files.buildTrees()
		return files, nil, diags
	}
	direct = new(Direct)
	isLiteral := !o.suppliesValues() && !takesExpressions(schema)
	for _, f := range files {
		blocks := f.compact.Extract(typesOf(own))
		f.Body = &hclsyntax.Body{Blocks: blocks, SrcRange: f.Body.MissingItemRange()}
		direct.files = append(direct.files, f.compact)
		isLiteral = isLiteral && f.compact.IsLiteral() && len(blocks) == 0
	}
	if isLiteral {
		direct.LiteralContext = (*hcl.EvalContext)(nil).WithOptions(o.evalOptions())
	}
	return files, direct, nil
}

// allowsDirect reports whether neither o nor schema has a feature that works on the
// whole tree. own lists the language's types of block.
func (o Options) allowsDirect(schema *hclschema.Body, own []*hclschema.Block) bool {
	if schema == nil || schema.OtherAttributes != nil || hasReferable(schema) {
		return false
	}
	wantsOwn := slices.ContainsFunc(own, func(b *hclschema.Block) bool { return schema.Block(b.Type) != nil })
	return !wantsOwn && len(o.Overrides) == 0 && len(o.Deferred) == 0
}

// suppliesValues reports whether o has values, which can be wrong even if unused.
func (o Options) suppliesValues() bool { return len(o.Variables) > 0 || o.hasInputs() }

// Body returns the files as one body, less the language's blocks.
func (d *Direct) Body() hcl.Body { return compact.Merge(d.files) }

// Release frees d's memory for another load.
func (d *Direct) Release() {
	for _, f := range d.files {
		f.Release()
	}
}

// parseCompact is [Reader.Parse] with no tree, and reports whether r allows
// that and it worked.
func (r Reader) parseCompact(name string, src []byte) (File, bool) {
	if !r.skipsTrees {
		return File{}, false
	}
	f := compact.Read(src, name, r.Parser)
	if f == nil {
		return File{}, false
	}
	return File{File: &hcl.File{Bytes: src, Body: f.Body()}, Name: name, compact: f}, true
}

func (l Language) needsTree(f File) bool {
	if f.compact == nil {
		return true
	}
	return l.DynamicBlocks && f.compact.HasBlock(bind.DynamicType)
}

func (files Files) buildTrees() {
	for i, f := range files {
		if f.compact != nil {
			f.Body, files[i].compact = f.compact.Body().Tree(), nil
			f.compact.Release()
		}
	}
}

func typesOf(blocks []*hclschema.Block) []string {
	types := make([]string, len(blocks))
	for i, block := range blocks {
		types[i] = block.Type
	}
	return types
}

var expressionTakers sync.Map // of *hclschema.Body to bool; a struct's schema lasts for good

// takesExpressions reports whether anything in schema gives the application an
// expression, and perhaps with it the context.
func takesExpressions(schema *hclschema.Body) bool {
	takes, known := expressionTakers.Load(schema)
	if !known {
		takes = visited{}.bodyTakesExpressions(schema)
		expressionTakers.Store(schema, takes)
	}
	return takes.(bool)
}

// visited holds the bodies and attributes that a walk over a schema has reached.
type visited map[any]bool

func (v visited) bodyTakesExpressions(body *hclschema.Body) bool {
	if v[body] {
		return false
	}
	v[body] = true
	for _, block := range body.Blocks {
		if v.bodyTakesExpressions(block.Body) {
			return true
		}
		for _, variant := range block.Variants {
			if v.bodyTakesExpressions(variant.Body) {
				return true
			}
		}
	}
	return v.isExpression(body.OtherAttributes) || slices.ContainsFunc(body.Attributes, v.isExpression)
}

func (v visited) isExpression(attr *hclschema.Attribute) bool {
	if attr == nil || v[attr] {
		return false
	}
	v[attr] = true
	return attr.Unevaluated || slices.ContainsFunc(attr.Fields, v.isExpression)
}
