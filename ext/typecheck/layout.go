package typecheck

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/zclconf/go-cty/cty"
)

// A layout is what a spec wants of one body.
type layout struct {
	spec   hcldec.Spec
	schema *hcl.BodySchema
	attrs  map[string][]cty.Type // several specs may read one attribute
	blocks map[string]*blockLayout
}

// A blockLayout is what a spec wants of the blocks of one type.
type blockLayout struct {
	*layout          // nil if their attributes are free,
	element cty.Type // and of this type
	single  bool     // a second block is an error
}

func newLayout(spec hcldec.Spec) *layout { return &layout{spec: spec} }

// prepare works out the layout on first use, which lets a spec contain itself.
func (l *layout) prepare() {
	if l.schema == nil {
		l.schema = hcldec.ImpliedSchema(l.spec)
		l.attrs, l.blocks = map[string][]cty.Type{}, map[string]*blockLayout{}
		l.add(l.spec)
	}
}

func (l *layout) add(specs ...hcldec.Spec) {
	for _, spec := range specs {
		switch spec := spec.(type) {
		case hcldec.ObjectSpec:
			for _, name := range slices.Sorted(maps.Keys(spec)) {
				l.add(spec[name])
			}
		case hcldec.TupleSpec:
			l.add(spec...)
		case *hcldec.DefaultSpec:
			l.add(spec.Primary, spec.Default)
		case *hcldec.TransformExprSpec:
			l.add(spec.Wrapped)
		case *hcldec.TransformFuncSpec:
			l.add(spec.Wrapped)
		case *hcldec.RefineValueSpec:
			l.add(spec.Wrapped)
		case *hcldec.ValidateSpec:
			l.add(spec.Wrapped)
		case *hcldec.AttrSpec:
			l.attrs[spec.Name] = append(l.attrs[spec.Name], orAny(spec.Type))
		case *hcldec.BlockAttrsSpec:
			l.blocks[spec.TypeName] = &blockLayout{element: orAny(spec.ElementType), single: true}
		case *hcldec.BlockSpec:
			l.addBlock(spec.TypeName, spec.Nested).single = true
		case *hcldec.BlockListSpec:
			l.addBlock(spec.TypeName, spec.Nested)
		case *hcldec.BlockSetSpec:
			l.addBlock(spec.TypeName, spec.Nested)
		case *hcldec.BlockTupleSpec:
			l.addBlock(spec.TypeName, spec.Nested)
		case *hcldec.BlockMapSpec:
			l.addBlock(spec.TypeName, spec.Nested)
		case *hcldec.BlockObjectSpec:
			l.addBlock(spec.TypeName, spec.Nested)
		}
	}
}

func (l *layout) addBlock(typeName string, nested hcldec.Spec) *blockLayout {
	if earlier := l.blocks[typeName]; earlier != nil && earlier.layout != nil {
		nested = hcldec.TupleSpec{earlier.spec, nested}
	}
	l.blocks[typeName] = &blockLayout{layout: newLayout(nested)}
	return l.blocks[typeName]
}
