package hclsyntax

import (
	"hash/maphash"

	"github.com/zclconf/go-cty/cty"
)

// constants remembers the values of recent literals by their source. A large
// file repeats them often, and since values never change, nodes can share them.
// It is nil for a small file, where it would cost more than it saves.
type constants struct {
	slots [512]constant
}

type constant struct {
	source string
	value  cty.Value
}

var constantSeed = maphash.MakeSeed()

func newConstants(sourceSize int) *constants {
	if sourceSize < 64<<10 {
		return nil
	}
	return new(constants)
}

func (c *constants) slot(source string) *constant {
	return &c.slots[maphash.String(constantSeed, source)%uint64(len(c.slots))]
}

func (c *constants) recall(source string) (cty.Value, bool) {
	if c == nil {
		return cty.NilVal, false
	}
	slot := c.slot(source)
	return slot.value, slot.source == source
}

// remember returns value.
func (c *constants) remember(source string, value cty.Value) cty.Value {
	if c != nil {
		*c.slot(source) = constant{source, value}
	}
	return value
}

// plainString returns the value of a string that is just its text, given its
// source with the quotes.
func (c *constants) plainString(source string) cty.Value {
	if v, ok := c.recall(source); ok {
		return v
	}
	return c.remember(source, cty.StringVal(source[1:len(source)-1]))
}
