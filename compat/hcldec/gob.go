package hcldec

import "encoding/gob"

// Plugins, such as Packer's, send specs to one another under these names. A name
// can be registered only once, so the library itself leaves them alone: it must be
// possible to link it together with hashicorp/hcl, which this module replaces.
func init() {
	const pkg = "github.com/hashicorp/hcl/v2/hcldec"
	gob.RegisterName(pkg+".ObjectSpec", ObjectSpec{})
	gob.RegisterName(pkg+".TupleSpec", TupleSpec{})
	gob.RegisterName("*hcldec.AttrSpec", &AttrSpec{})
	gob.RegisterName("*hcldec.BlockLabelSpec", &BlockLabelSpec{})
	gob.RegisterName("*hcldec.BlockListSpec", &BlockListSpec{})
	gob.RegisterName("*hcldec.BlockMapSpec", &BlockMapSpec{})
	gob.RegisterName("*hcldec.BlockSetSpec", &BlockSetSpec{})
	gob.RegisterName("*hcldec.BlockSpec", &BlockSpec{})
	gob.RegisterName("*hcldec.DefaultSpec", &DefaultSpec{})
	gob.RegisterName("*hcldec.ExprSpec", &ExprSpec{})
	gob.RegisterName("*hcldec.LiteralSpec", &LiteralSpec{})
}
