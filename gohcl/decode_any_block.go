package gohcl

// This file decodes blocks of any type into a map of any values. They are nested
// by type and then by each label, and make a list where a header repeats.

import (
	"reflect"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// A headerPrefix stands for the first words of some headers: a type, then labels.
type headerPrefix struct {
	shorter *blockGroup // of the words before the last, or nil
	word    string
}

// A blockGroup gathers the blocks whose headers have one prefix.
type blockGroup struct {
	headerPrefix
	first   *hcl.Block
	bodies  []any          // of the blocks whose headers end here
	byLabel map[string]any // the values of the groups that have one more label
}

// value returns the one thing that g holds, or else a list of them all.
func (g *blockGroup) value() any {
	all := g.bodies
	if g.byLabel != nil {
		all = append(all, g.byLabel)
	}
	if len(all) == 1 {
		return all[0]
	}
	return all
}

// blocksToMap adds the unlisted blocks of match to dst, which holds its attributes.
func (d *decoder) blocksToMap(keyPlan *valuePlan, match *bind.Match, dst reflect.Value) {
	// Going backwards completes each group before the one that it is part of.
	for _, g := range slices.Backward(d.groupBlocks(match)) {
		outer := g.shorter
		if outer == nil {
			d.addBlockType(keyPlan, g, dst)
			continue
		}
		if outer.byLabel == nil {
			outer.byLabel = map[string]any{}
		}
		outer.byLabel[d.detach(g.word)] = g.value()
	}
}

// addBlockType puts g, which has all the blocks of one type, in the map dst.
func (d *decoder) addBlockType(keyPlan *valuePlan, g *blockGroup, dst reflect.Value) {
	d.push(step{name: g.word})
	defer d.pop()
	key := reflect.New(keyPlan.typ).Elem()
	typeName := item{name: g.word, key: hcl.StaticExpr(cty.NilVal, g.first.TypeRange)}
	if !d.itemKey(keyPlan, input{}, &typeName, key) {
		return
	}
	if dst.MapIndex(key).IsValid() {
		d.report(errBlockAndAttribute.At(g.first.TypeRange, diag.Clip(g.word)))
		return
	}
	dst.SetMapIndex(key, reflect.ValueOf(g.value()))
}

// groupBlocks decodes the unlisted blocks of match, and returns a group for each
// prefix of their headers, in the order of the source.
func (d *decoder) groupBlocks(match *bind.Match) []*blockGroup {
	if len(match.OtherBlocks) == 0 {
		return nil
	}
	plan, _ := bodyPlanFor(planKey{anyMapType, modern, forDecoding})
	var groups []*blockGroup
	byPrefix := map[headerPrefix]*blockGroup{}
	for _, block := range match.OtherBlocks {
		if !d.payForMaps(len(block.Labels)) {
			return nil
		}
		var g *blockGroup
		for _, word := range slices.Concat([]string{block.Type}, block.Labels) {
			prefix := headerPrefix{g, word}
			g = byPrefix[prefix]
			if g == nil {
				g = &blockGroup{headerPrefix: prefix, first: block}
				byPrefix[prefix] = g
				groups = append(groups, g)
			}
		}
		var items map[string]any
		d.body(plan, block.Body, nil, reflect.ValueOf(&items).Elem())
		g.bodies = append(g.bodies, items)
	}
	return groups
}
