package load

// A check needs a referable block's value only if some expression reads it: the
// checker goes through the block itself in any case. In a large file most are
// never read, and their nodes would be half of the work.

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// A mention is the start of a reference, such as target.base. If its second step is
// not a name, it may read any member of the root, and isWhole is set instead.
type mention struct {
	root, member string
	isWhole      bool
}

type mentions map[mention]bool

func mentionsIn(files Files) mentions {
	m := mentions{}
	for _, ref := range files.References() {
		start := mention{root: ref.RootName(), isWhole: true}
		if len(ref) > 1 {
			if attr, ok := ref[1].(hcl.TraverseAttr); ok {
				start.member, start.isWhole = cty.NormalizeString(attr.Name), false
			}
		}
		m[start] = true
	}
	return m
}

// mayRead reports whether a reference could lead to a member of root.
func (m mentions) mayRead(root, member string) bool {
	return m[mention{root: root, member: member}] || m[mention{root: root, isWhole: true}]
}
