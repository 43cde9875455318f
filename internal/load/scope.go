package load

// This file takes the language's blocks out of the files, and declares their names.

import (
	"bytes"
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A scope is the names that a configuration defines.
type scope struct {
	Language
	files   Files
	layers  []Files
	schema  *hclschema.Body    // which says what blocks are referable; it may be nil
	checker *typecheck.Checker // nil unless the configuration is being checked

	// ctx is a child of base, the application's. Its variables are the graph's
	// roots, which stay unknown until all are resolved.
	base, ctx *hcl.EvalContext
	resolved  bool

	graph      graph.Graph
	everything *graph.Node // needs all the other nodes
	locals     hcl.Attributes
	variables  map[string]*variable
	fixed      *fixedValues
	mentioned  mentions // only when checking
	hasSecrets bool     // a check has met a value from a gohcl.Secret; see secrets.go

	functions   map[string]*graph.Node // those that function blocks define
	anyFunction *graph.Node            // the group of them all
	parameters  map[string]bool        // of any of them

	run    eval.Run // which pays for making the nodes
	shapes bind.Shapes
	rules  constraint.Rules

	faults     hcl.Diagnostics // in declarations, and about no one name
	undeclared hcl.Diagnostics // about inputs that no variable block declares
}

func newScope(files Files, language Language, base *hcl.EvalContext) *scope {
	s := &scope{Language: language, files: files, layers: files.layers(), base: base, ctx: base}
	s.shapes.Codes = bind.StructCodes
	s.everything = &graph.Node{Compute: func(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return cty.True, nil }}
	// A context with no map of variables gives other errors, so it gains one only if
	// the language needs that.
	baseHasVariables := base != nil && base.Variables != nil
	if language.HasBlocks() || baseHasVariables {
		s.ctx = base.NewChild()
		s.ctx.Variables = map[string]cty.Value{}
	}
	if language.FunctionBlocks {
		s.ctx.Functions = map[string]function.Function{}
	}
	return s
}

// declare makes a node for each name. ctx is the scope's, in a run.
func (s *scope) declare(schema *hclschema.Body, ctx *hcl.EvalContext) {
	s.schema, s.run = schema, eval.Join(ctx)
	s.Defer(s.files, s.base, schema)
	// Functions come first, so that every other node can tell which it calls.
	if s.FunctionBlocks {
		s.declareFunctions(s.ownBlocks(functionBlock, ctx))
	}
	if s.VariableBlocks {
		s.declareVariables(s.ownBlocks(variableBlock, ctx))
	}
	if s.Locals {
		s.declareLocals()
	}
	if hasReferable(schema) {
		s.declareBlocks(s.body(schema, ctx))
	}
}

func (s *scope) define(root *graph.Node) {
	s.graph.Define(root)
	s.everything.Needs = append(s.everything.Needs, root)
	maps.Copy(s.ctx.Variables, s.graph.Values())
}

// node returns a node that evaluates expr, or checks it.
func (s *scope) node(expr hcl.Expression) *graph.Node {
	n := graph.ForExpression(expr)
	n.Needs = s.calledBy(expr)
	if s.checker != nil {
		n.Compute = func(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return s.standIn(expr, ctx) }
	}
	return n
}

// addNeeds has n wait for what expr refers to, apart from the names that are bound.
func (s *scope) addNeeds(n *graph.Node, expr hcl.Expression, bound ...string) {
	for _, ref := range jsonview.References(expr) {
		if !slices.Contains(bound, ref.RootName()) {
			n.References = append(n.References, ref)
		}
	}
	n.Needs = append(n.Needs, s.calledBy(expr)...)
}

func (s *scope) checkerIn(ctx *hcl.EvalContext) typecheck.Checker {
	checker := *s.checker
	checker.Context = ctx
	return checker
}

// ownBlocks returns the blocks of one of the language's types, after overrides,
// without any that repeats a name.
func (s *scope) ownBlocks(want *hclschema.Block, ctx *hcl.EvalContext) (blocks []hcl.Block) {
	bodies := make([]hcl.Body, len(s.layers))
	for i, layer := range s.layers {
		bodies[i] = layer.Merged()
	}
	m := readBlocks(newOverlay(bodies, ctx), want)
	defer m.Release()
	s.faults = slices.Concat(s.faults, m.Diagnostics, m.Counts())
	seen := map[string]bool{}
	for _, block := range m.Blocks(0) {
		if name := block.Labels[0]; !seen[name] {
			seen[name] = true
			blocks = append(blocks, block.Header())
		}
	}
	return blocks
}

// readBlocks matches the blocks of one type in body, and passes over all else.
func readBlocks(body hcl.Body, want *hclschema.Block) *bind.Match {
	schema := &hclschema.Body{Blocks: []*hclschema.Block{want}}
	m, _ := bind.NewShape(schema, bind.StructCodes).ReadPart(body)
	return m
}

// expandsDynamic reports whether dynamic blocks are expanded. A checker reads them
// as they are written.
func (s *scope) expandsDynamic() bool { return s.DynamicBlocks && s.checker == nil }

// body returns the files as one body, for schema to be applied to. Its dynamic
// blocks are expanded in ctx, unless it is being checked.
func (s *scope) body(schema *hclschema.Body, ctx *hcl.EvalContext) hcl.Body {
	var own hcl.BodySchema
	for _, block := range s.blocksBeyond(schema) {
		own.Blocks = append(own.Blocks, bind.HeaderOf(block))
	}
	bodies := make([]hcl.Body, len(s.layers))
	for i, layer := range s.layers {
		// A body that is left as it was parsed is much quicker to decode.
		bodies[i] = layer.Merged()
		if slices.ContainsFunc(own.Blocks, layer.mayHave) {
			_, bodies[i], _ = bodies[i].PartialContent(&own)
		}
		if s.expandsDynamic() && slices.ContainsFunc(layer, File.mayHaveDynamic) {
			bodies[i] = dynblock.Expand(bodies[i], ctx)
		}
	}
	return newOverlay(bodies, ctx)
}

// mayHave reports whether any of the files could have such a block at its top level.
func (files Files) mayHave(header hcl.BlockHeaderSchema) bool {
	return slices.ContainsFunc(files, func(f File) bool {
		native, isNative := f.Body.(*hclsyntax.Body)
		return !isNative || slices.ContainsFunc(native.Blocks, func(b *hclsyntax.Block) bool { return b.Type == header.Type })
	})
}

// mayHaveDynamic reports whether f could have a dynamic block, at any depth.
func (f File) mayHaveDynamic() bool {
	if native, isNative := f.Body.(*hclsyntax.Body); isNative {
		return hasDynamic(native)
	}
	// JSON can also spell the word with escapes.
	return bytes.Contains(f.Bytes, []byte(bind.DynamicType)) || bytes.Contains(f.Bytes, []byte(`\u`))
}

func hasDynamic(body *hclsyntax.Body) bool {
	return slices.ContainsFunc(body.Blocks, func(b *hclsyntax.Block) bool {
		return b.Type == bind.DynamicType || hasDynamic(b.Body)
	})
}
