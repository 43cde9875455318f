package specfile

// This file reads the arguments of spec blocks.

import (
	"math"
	"math/big"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A content is what the body of a block in a spec file holds.
type content struct {
	attrs   hcl.Attributes
	blocks  hcl.Blocks
	missing hcl.Range // where to report what it lacks
	faulty  bool      // it had a mistake, which may be why something is lacking
}

func (l *loader) read(body hcl.Body, schema *hcl.BodySchema) content {
	const bytesForBlock = 100
	c, diags := body.Content(schema)
	l.size += bytesForBlock
	for _, attr := range c.Attributes {
		l.size += attr.Range.End.Byte - attr.Range.Start.Byte
	}
	return content{c.Attributes, c.Blocks, body.MissingItemRange(), !l.report(diags...)}
}

// placeOf returns the place of an argument's value, or of the block if it has none.
func (c content) placeOf(name string) hcl.Range {
	if attr := c.attrs[name]; attr != nil {
		return attr.Expr.Range()
	}
	return c.missing
}

// argument returns the value of an argument as ty: null if it is absent, and
// unknown if it has a mistake.
func (l *loader) argument(c content, name string, ty cty.Type) cty.Value {
	attr := c.attrs[name]
	if attr == nil {
		return cty.NullVal(ty)
	}
	v, sound := l.evaluate(attr.Expr)
	v, err := l.run.Convert(v, ty)
	if err != nil {
		l.report(errArgumentType.At(attr.Expr.Range(), name, values.ErrorText(err)))
	}
	if err != nil || !sound {
		return cty.UnknownVal(ty)
	}
	return v
}

// text returns a string argument, which is empty if there is none.
func (l *loader) text(c content, name string) string {
	if v := l.argument(c, name, cty.String); values.IsPlain(v) {
		return v.AsString()
	}
	return ""
}

// count returns a bound on a number of blocks, which is zero if there is none.
func (l *loader) count(c content, name string) int {
	v := l.argument(c, name, cty.Number)
	if !values.IsPlain(v) {
		return 0
	}
	n, accuracy := v.AsBigFloat().Int64()
	if accuracy != big.Exact {
		l.report(errArgumentType.At(c.attrs[name].Expr.Range(), name, "a whole number is required"))
		return 0
	}
	return int(min(max(n, 0), math.MaxInt))
}

func (l *loader) required(c content, p place) bool {
	return l.flag(c, "required") && !p.fallback
}

// selector returns the name that a spec looks for in the configuration, which
// is the given argument or else its label. It reports false if the block lacks
// one, and has no other mistake to account for that.
func (l *loader) selector(c content, p place, argument string) (string, bool) {
	v := l.argument(c, argument, cty.String)
	if !v.IsKnown() {
		return "", true
	}
	name := p.name
	if !v.IsNull() {
		name = v.AsString()
	}
	return name, name != "" || c.faulty
}

func (l *loader) name(c content, p place, specType string) string {
	name, ok := l.selector(c, p, "name")
	if ok {
		return name
	}
	if specType == "attr" {
		l.report(errNoName.At(c.missing))
	} else {
		l.report(errNoTarget.At(c.missing, specType))
	}
	return name
}

func (l *loader) blockType(c content, p place, specType string) string {
	name, ok := l.selector(c, p, "block_type")
	if !ok {
		l.report(errNoBlockType.At(c.missing, specType))
	}
	return name
}

// labels returns the names of a block's labels. If they are keys, there must be one.
func (l *loader) labels(c content, areKeys bool) []string {
	names, sound := l.strings(c, "labels")
	isGiven := c.attrs["labels"] != nil && sound
	lacksKey := areKeys && len(names) == 0
	if isGiven && (lacksKey || slices.ContainsFunc(names, cty.Value.IsNull)) {
		l.report(errLabelNames.At(c.placeOf("labels")))
	}
	return texts(names)
}

// strings returns the elements of a list of strings, and whether it is free of
// mistakes.
func (l *loader) strings(c content, name string) ([]cty.Value, bool) {
	list := l.argument(c, name, cty.List(cty.String))
	if !list.IsKnown() || list.IsNull() {
		return nil, list.IsKnown()
	}
	return values.Slice(list), true
}

// texts returns the strings that are not null.
func texts(elems []cty.Value) []string {
	var texts []string
	for _, elem := range elems {
		if !elem.IsNull() {
			texts = append(texts, elem.AsString())
		}
	}
	return texts
}

func (l *loader) flag(c content, name string) bool { return l.argument(c, name, cty.Bool) == cty.True }
