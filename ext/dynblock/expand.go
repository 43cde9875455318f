package dynblock

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A reading is one application of a schema to an expanded body.
type reading struct {
	body      *expandedBody
	headers   headerFinder
	others    *hclschema.Body // if not nil, it may allow types that headers lacks
	asWritten bool            // dynamic blocks are wanted unexpanded

	ctx      *hcl.EvalContext
	run      eval.Run
	blocks   hcl.Blocks
	diags    hcl.Diagnostics
	strays   []bodies.Stray // among them, dynamic blocks of types that are not wanted
	withheld []string       // types of which a block could not be made
}

// A headerFinder returns the header of a type of block, if that is wanted.
type headerFinder func(typeName string) (hcl.BlockHeaderSchema, bool)

func headersOf(s *hcl.BodySchema) headerFinder {
	return func(typeName string) (hcl.BlockHeaderSchema, bool) { return bodies.FindBlock(s, typeName) }
}

func (b *expandedBody) startReading(headers headerFinder, diags hcl.Diagnostics) *reading {
	r := &reading{body: b, headers: headers, diags: diags}
	r.ctx, r.run = eval.Begin(b.context())
	return r
}

// report records diags and tells whether they are free of errors.
func (r *reading) report(diags ...*hcl.Diagnostic) bool {
	r.diags = append(r.diags, diags...)
	return !hcl.Diagnostics(diags).HasErrors()
}

// child returns the expanded form of a body within the one being read.
func (r *reading) child(body hcl.Body, iterators *iterator, marks cty.ValueMarks) *expandedBody {
	return &expandedBody{
		settings: r.body.settings, original: body, madeIn: r.ctx,
		iterators: iterators, marks: marks, unknown: r.body.unknown,
	}
}

// expand turns the content of the original body into that of the expanded one.
func (r *reading) expand(content *hcl.BodyContent) (*hcl.BodyContent, hcl.Diagnostics) {
	if r.body.iterators != nil {
		r.payForCopy(content)
	}
	culprit := r.body.MissingItemRange()
	for _, block := range content.Blocks {
		if r.run.Spent() {
			break
		}
		culprit = block.DefRange
		if isDynamic(block) && !r.asWritten {
			r.dynamic(block)
		} else {
			r.static(block)
		}
	}
	expanded := &hcl.BodyContent{
		Attributes:       r.body.bindAll(content.Attributes),
		Blocks:           r.blocks,
		MissingItemRange: r.body.MissingItemRange(),
	}
	if r.run.Spent() {
		expanded.Blocks, r.strays = nil, nil
	}
	return expanded, diag.Sort(r.run.End(r.diags, culprit))
}

// payForCopy pays for the memory of one repeat of a dynamic block's content.
func (r *reading) payForCopy(content *hcl.BodyContent) {
	diagnostics := len(r.diags) + len(r.strays)
	r.run.Produce(budget.NodeMemory*len(content.Attributes) + budget.BlockMemory*len(content.Blocks) + budget.DiagnosticMemory*diagnostics)
}

func (r *reading) static(block *hcl.Block) {
	var marks cty.ValueMarks
	if r.body.unknown {
		marks = r.body.marks
	}
	copied := *block
	copied.Body = r.child(block.Body, r.body.iterators, marks)
	r.blocks = append(r.blocks, &copied)
}

func (r *reading) dynamic(block *hcl.Block) {
	typeName := block.Labels[0]
	if slices.Contains(r.body.taken, typeName) {
		return
	}
	header, wanted := r.headers(typeName)
	switch {
	case wanted:
		r.makeBlocks(block, header)
	case r.others == nil || !r.others.OtherBlocks:
		r.strays = append(r.strays, bodies.Stray{Name: typeName, Range: typeRange(block), Kind: bodies.StrayBlock})
	case r.others.OtherAttributes != nil && r.others.OtherAttributes.Unevaluated:
		r.static(block)
	default:
		r.makeBlocks(block, impliedHeader(block))
	}
}

// makeBlocks adds the blocks that a dynamic block describes, which have the given header.
func (r *reading) makeBlocks(block *hcl.Block, header hcl.BlockHeaderSchema) {
	earlier := len(r.diags)
	if t, diags := readTemplate(block, header); r.report(diags...) {
		if collection, ok := r.forEach(t.forEach); ok {
			r.repeat(t, collection)
		}
	}
	if r.diags[earlier:].HasErrors() {
		r.withheld = append(r.withheld, block.Labels[0])
	}
}

// forEach evaluates and checks the collection of a dynamic block.
func (r *reading) forEach(expr hcl.Expression) (cty.Value, bool) {
	expr = r.body.iterators.bind(expr, nil)
	v, diags := expr.Value(r.ctx)
	if !r.report(diags...) {
		return v, false
	}
	for _, check := range r.body.checks {
		if !r.report(check(v, expr, r.body.ctx)...) {
			return v, false
		}
	}
	ty := v.Type()
	isCollection := values.IsSequence(ty) || values.IsMapping(ty)
	switch {
	case !isCollection && ty != cty.DynamicPseudoType:
		return v, r.blame(errNotCollection, expr, ty.FriendlyName())
	case v.IsNull():
		return v, r.blame(errNullCollection, expr)
	}
	return v, true
}

// blame reports that the value of expr will not do, and returns false.
func (r *reading) blame(message *diag.Message, expr hcl.Expression, args ...any) bool {
	d := message.At(expr.Range(), args...)
	d.Expression, d.EvalContext = expr, r.body.ctx
	return r.report(d)
}

// repeat makes a block for each element of collection, until one has a mistake.
func (r *reading) repeat(t template, collection cty.Value) {
	collection, marks := collection.Unmark()
	if !collection.IsKnown() {
		if body := r.instantiate(t, cty.DynamicVal, cty.DynamicVal, marks); body != nil {
			body.unknown = true
		}
		return
	}
	for it := collection.ElementIterator(); it.Next(); {
		if key, value := it.Element(); r.instantiate(t, key, value, marks) == nil {
			return
		}
	}
}

// instantiate adds the block for one element and returns its body, or nil.
func (r *reading) instantiate(t template, key, value cty.Value, marks cty.ValueMarks) *expandedBody {
	if !r.run.Block() {
		return nil
	}
	iterators := r.body.iterators.push(t.iterator, key, value, marks)
	block := &hcl.Block{Type: t.block.Labels[0], DefRange: t.block.DefRange, TypeRange: typeRange(t.block)}
	for _, expr := range t.labels {
		label, ok := r.label(expr, iterators)
		if !ok {
			return nil
		}
		label, labelMarks := label.Unmark()
		marks = cty.NewValueMarks(marks, labelMarks)
		block.Labels = append(block.Labels, label.AsString())
		block.LabelRanges = append(block.LabelRanges, expr.Range())
	}
	body := r.child(t.content, iterators, marks)
	block.Body = body
	r.blocks = append(r.blocks, block)
	return body
}

// label evaluates a label. The marks of a for_each do not count here, since a
// block could otherwise never be named after its key. The library's own mark is
// allowed, so that a label may come from the environment; it passes to the body.
func (r *reading) label(expr hcl.Expression, iterators *iterator) (cty.Value, bool) {
	v, diags := iterators.evaluate(expr, r.ctx)
	if !r.report(diags...) {
		return v, false
	}
	text, err := r.run.Convert(v, cty.String)
	switch {
	case err != nil:
		return v, r.blame(errLabelType, expr, v.Type().FriendlyName())
	case text.IsNull():
		return v, r.blame(errLabelType, expr, "null")
	case !text.IsKnown():
		return v, r.blame(errUnknownLabel, expr)
	case secret.Reveal(text).IsMarked() || text.HasMark(secret.Sealed):
		return v, r.blame(errMarkedLabel, expr)
	}
	return text, true
}
