package bind

import (
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
)

// Codes are the diagnostics that one decoder gives for missing and repeated
// items. There are two sets because programs rely on each.
type Codes struct {
	missingBlock, tooFew, tooMany *diag.Message
	secondBlock, sameLabels       *diag.Message
	sameSource                    *diag.Message // nil to use one of the two above

	everyRepeat  bool // a third block is reported as well as a second
	bodyExplains bool // a missing attribute has the code of its kind of body
}

// The codes of packages gohcl and hcldec.
var (
	StructCodes = &Codes{
		missingBlock: errStructMissing, tooFew: errStructTooFew, tooMany: errStructTooMany,
		secondBlock: errStructSecond, sameLabels: errStructSameLabels, sameSource: errStructSameSource,
		everyRepeat: true,
	}
	SpecCodes = &Codes{
		missingBlock: errSpecMissing, tooFew: errSpecTooFew, tooMany: errSpecTooMany,
		secondBlock: errSpecSecond, sameLabels: errSpecSameLabels,
		bodyExplains: true,
	}
)

// missingAttributes reports those that m's body lacks. A body that is asked for its
// own words may repeat errors that m has, and those are dropped.
func (c *Codes) missingAttributes(m *Match, missing []hcl.AttributeSchema) (diags hcl.Diagnostics) {
	if !c.bodyExplains {
		for _, attr := range missing {
			diags = append(diags, bodies.MissingAttribute(attr.Name, m.Body.MissingItemRange()))
		}
		return diags
	}
	_, _, diags = m.Body.PartialContent(&hcl.BodySchema{Attributes: missing})
	if len(m.Diagnostics) == 0 {
		return diags
	}
	reported := map[string]bool{}
	for _, d := range m.Diagnostics {
		reported[d.Error()] = true
	}
	return slices.DeleteFunc(slices.Clone(diags), func(d *hcl.Diagnostic) bool { return reported[d.Error()] })
}

// TooMany reports more blocks of a type than the most that are wanted.
func (c *Codes) TooMany(typeName string, want, have int, at hcl.Range) *hcl.Diagnostic {
	return c.tooMany.At(at, typeName, want, have, describe.Count(want, "block"))
}

// HeaderText returns the start of a block as it is written in the native syntax.
func HeaderText(typeName string, labels []string) string {
	for _, label := range labels {
		typeName += " " + strconv.Quote(diag.Clip(label))
	}
	return typeName
}

func unknownVariant(want *hclschema.Block, block *hcl.Block) *hcl.Diagnostic {
	names := make([]string, len(want.Variants))
	quoted := make([]string, len(want.Variants))
	for i, variant := range want.Variants {
		names[i], quoted[i] = variant.Name, strconv.Quote(variant.Name)
	}
	at, given, advice := LabelRange(block, 0), "this", " It must be "+describe.Choices(quoted)+"."
	if len(block.Labels) > 0 && !HidesLabels(block) {
		given = strconv.Quote(diag.Clip(block.Labels[0]))
		if hint := suggest.Hint(block.Labels[0], slices.Values(names)); hint != "" {
			advice = hint
		}
	}
	return errUnknownVariant.At(at, block.Type, given, advice)
}

// LabelRange returns the place of a block's ith label. It allows for a block
// that was built by hand, without ranges.
func LabelRange(block *hcl.Block, i int) hcl.Range {
	if i < len(block.LabelRanges) {
		return block.LabelRanges[i]
	}
	return block.DefRange
}
