package load

// This file makes the nodes for blocks that expressions can read. A block is a
// group with a node for each attribute, so it may read its own. The decoder meets
// the same attributes afterwards, and it is the one to report their mistakes.

import (
	"maps"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/secret"
	"github.com/zclconf/go-cty/cty"
)

func hasReferable(schema *hclschema.Body) bool {
	return schema != nil && slices.ContainsFunc(schema.Blocks, func(block *hclschema.Block) bool { return block.Referable })
}

func (s *scope) declareBlocks(body hcl.Body) {
	if len(s.Impure) > 0 {
		s.fixed = new(fixedValues)
	}
	if s.checker != nil {
		s.mentioned = mentionsIn(s.files)
	}
	m := s.shapes.Of(s.schema).Unexpanded().Read(body)
	defer m.Release()
	for i, want := range s.schema.Blocks {
		if !want.Referable {
			continue
		}
		if _, taken := s.base.Variables[want.Type]; taken {
			s.faults = append(s.faults, errVariable.New(want.Type, hiddenByBlocks))
		}
		s.define(s.blocksOfType(want.Type, m, i, s.fixed).AsRoot(want.Type))
	}
}

// blocksOfType returns the node for the blocks of the ith type in m. m has been read
// by an unexpanded shape, whose last type of block is "dynamic".
func (s *scope) blocksOfType(name string, m *bind.Match, i int, fixed *fixedValues) *graph.Node {
	want := m.Shape.Schema.Blocks[i]
	// Only expanding the dynamic blocks tells which blocks there are, so that is a
	// node too, and the group waits for it.
	lister := &graph.Node{Name: name, Echoed: true}
	for _, block := range m.Blocks(len(m.Shape.Schema.Blocks) - 1) {
		if block.Labels[0] == want.Type {
			lister.Range = block.Header().DefRange
			s.addDynamicNeeds(lister, block)
		}
	}
	isDynamic := lister.Range != (hcl.Range{})
	switch {
	case m.Withholds(i):
		return graph.Constant(cty.DynamicVal)
	case !isDynamic:
		return s.byLabels(name, want, placed(m.Blocks(i), fixed), 0)
	case !s.expandsDynamic():
		return graph.Constant(cty.DynamicVal)
	}
	group, body := graph.NewGroup(name), m.Body
	group.ListLater(lister)
	lister.Compute = func(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
		expanded, diags := s.expand(name, body, want, fixed, ctx)
		if expanded == nil {
			return cty.DynamicVal, diags
		}
		group.Become(expanded)
		return cty.True, nil
	}
	return group
}

var dynamicSchema = &hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "for_each"}, {Name: "labels"}, {Name: "iterator"}}}

// addDynamicNeeds has n wait for what expanding a dynamic block evaluates.
func (s *scope) addDynamicNeeds(n *graph.Node, block bind.Block) {
	content, _, _ := block.Body.PartialContent(dynamicSchema)
	iterator := block.Labels[0]
	if attr := content.Attributes["iterator"]; attr != nil {
		iterator = hcl.ExprAsKeyword(attr.Expr)
	}
	if attr := content.Attributes["for_each"]; attr != nil {
		s.addNeeds(n, attr.Expr)
	}
	if attr := content.Attributes["labels"]; attr != nil {
		s.addNeeds(n, attr.Expr, iterator)
	}
}

// expand returns the node for the blocks of one type in body, some of which are
// dynamic, or nil if it is not known what they are.
func (s *scope) expand(name string, body hcl.Body, want *hclschema.Block, fixed *fixedValues, ctx *hcl.EvalContext) (*graph.Node, hcl.Diagnostics) {
	// The body was expanded with the scope's context, so that is where it will look.
	maps.Copy(s.ctx.Variables, ctx.Variables)
	s.run = eval.Join(ctx)
	m := readBlocks(body, want)
	defer m.Release()
	blocks := placed(m.Blocks(0), fixed)
	if m.Diagnostics.HasErrors() || slices.ContainsFunc(blocks, placedBlock.isUnknown) {
		return nil, slices.DeleteFunc(m.Diagnostics, isAboutUnknown)
	}
	group := s.byLabels(name, want, blocks, 0)
	if !slices.ContainsFunc(blocks, placedBlock.hidesLabels) {
		return group, nil
	}
	// As one marked value, the labels cannot show in a message about a missing one.
	return &graph.Node{Name: name, Needs: []*graph.Node{group}, Compute: func(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
		return group.Value().Mark(secret.Mark), nil
	}}, nil
}

// A placedBlock is a block with the place that keeps its values, which may be nil.
// See fixed.go.
type placedBlock struct {
	hcl.Block
	fixed *fixedValues
}

func placed(blocks []bind.Block, outer *fixedValues) []placedBlock {
	all := make([]placedBlock, len(blocks))
	for i := range blocks {
		all[i].Block = blocks[i].Header()
	}
	outer.place(all)
	return all
}

func (b placedBlock) isUnknown() bool   { return isUnknownBody(b.Body) }
func (b placedBlock) hidesLabels() bool { return len(b.Labels) > 0 && bind.HidesLabels(&b.Block) }

// byLabels returns the node for blocks that share their first depth labels.
func (s *scope) byLabels(name string, want *hclschema.Block, blocks []placedBlock, depth int) *graph.Node {
	if depth == len(want.Labels) {
		return s.sameLabels(name, want, blocks)
	}
	var order []string
	parts := map[string][]placedBlock{}
	for _, block := range blocks {
		label := cty.NormalizeString(block.Labels[depth])
		if parts[label] == nil {
			order = append(order, label)
		}
		parts[label] = append(parts[label], block)
	}
	group := graph.NewGroup(name)
	canSkipUnread := s.checker != nil && name == want.Type // see mentioned.go
	for _, label := range order {
		if canSkipUnread && !s.mentioned.mayRead(name, label) {
			group.Add(label, graph.Constant(cty.DynamicVal))
			continue
		}
		inner := name + `["…"]`
		if !slices.ContainsFunc(parts[label], placedBlock.hidesLabels) {
			inner = memberName(name, label)
		}
		group.Add(label, s.byLabels(inner, want, parts[label], depth+1))
	}
	return group
}

// sameLabels returns one block, where no more are expected, and otherwise a list.
func (s *scope) sameLabels(name string, want *hclschema.Block, blocks []placedBlock) *graph.Node {
	// Labels that are not keys may repeat, but mostly tell the blocks apart all the same.
	isNamed := len(want.Labels) > 0 && bind.Keys(want) == 0
	isOnlyOneOfItsName := isNamed && len(blocks) == 1
	switch {
	case want.Max == 1 && len(blocks) == 0:
		return graph.Constant(unset(&hclschema.Attribute{Required: want.Min > 0}))
	case want.Max == 1 || isOnlyOneOfItsName:
		return s.block(name, want, blocks[0])
	}
	list := graph.NewList(name)
	for i, block := range blocks {
		index := strconv.Itoa(i)
		list.Add(index, s.block(name+"["+index+"]", want, block))
	}
	return list
}

// block returns the group of a block's attributes, nested blocks and labels.
func (s *scope) block(name string, want *hclschema.Block, block placedBlock) *graph.Node {
	schema, group := want.BodyFor(block.Labels), graph.NewGroup(name)
	if s.run.Spent() {
		return group
	}
	m := s.shapes.Of(schema).Unexpanded().Read(block.Body)
	defer m.Release()
	// Even an empty block has a node for all that it could hold, each as large as a small object.
	nodes := 1 + len(schema.Attributes) + len(schema.Blocks) + len(m.OtherAttributes)
	if !s.run.Charge(budget.Mapping, nodes) {
		return group
	}
	for i, attr := range schema.Attributes {
		if !attr.Unevaluated {
			group.Add(attr.Name, s.attribute(name, attr, m.Whole(i), block.fixed))
		}
	}
	for _, attr := range m.OtherAttributes {
		if !schema.OtherAttributes.Unevaluated {
			group.Add(attr.Name, s.attribute(name, schema.OtherAttributes, attr, block.fixed))
		}
	}
	for i, nested := range schema.Blocks {
		group.Add(nested.Type, s.blocksOfType(memberName(name, nested.Type), m, i, block.fixed))
	}
	for i, label := range want.Labels {
		if group.Member(label.Name) == nil {
			group.Add(label.Name, graph.Constant(cty.StringVal(block.Labels[i])))
		}
	}
	return group
}

// memberName returns how a reference to a member of the named group is written.
func memberName(group, key string) string {
	key = diag.Clip(key)
	if hclsyntax.ValidIdentifier(key) {
		return diag.Clip(group) + "." + key
	}
	return diag.Clip(group) + "[" + strconv.Quote(key) + "]"
}
