package json

import (
	"cmp"
	"sort"
	"strings"
)

// Indentation means nothing in JSON, but after a mistake it is the best sign
// of the nesting that the author meant.

// maxIndent bounds the cost of measuring one line many times.
const maxIndent = 512

// startsLine reports whether only indentation precedes offset on its line.
func (d *document) startsLine(offset int) bool {
	before := d.src[max(0, offset-maxIndent):offset]
	return strings.HasSuffix(strings.TrimRight(before, blanks), "\n")
}

// indentOf counts the blanks that start the line holding offset.
func (d *document) indentOf(offset int) int {
	line := d.anchors[d.anchorAt(int32(offset), 0)].line
	first := sort.Search(len(d.anchors), func(i int) bool { return d.anchors[i].line >= line })
	start := int(d.anchors[first].offset)
	text := d.src[start:min(start+maxIndent, len(d.src))]
	return len(text) - len(strings.TrimLeft(text, blanks))
}

// compareIndent compares the indentation of the token at offset with that of the line
// on which node i starts. It is known only if the token starts its line.
func (d *document) compareIndent(i int32, offset int) (sign int, known bool) {
	if !d.startsLine(offset) {
		return 0, false
	}
	return cmp.Compare(d.indentOf(offset), d.indentOf(int(d.nodes[i].start))), true
}

// firstMisaligned returns the first container to end with a closing bracket that
// is indented more (direction +1) or less (-1) than the container's first line.
func (d *document) firstMisaligned(direction int) (found int32, ok bool) {
	for i, n := range d.nodes {
		hasBothBrackets := n.kind.isContainer() && !n.damaged && n.end > n.start+1
		endsEarlier := !ok || n.end < d.nodes[found].end
		if !hasBothBrackets || !endsEarlier {
			continue
		}
		if sign, _ := d.compareIndent(int32(i), int(n.end-1)); sign == direction {
			found, ok = int32(i), true
		}
	}
	return found, ok
}

// isOutdented reports whether the current token has left the indentation of the
// items in the container at node self, as if that container had ended.
func (p *parser) isOutdented(self int32) bool {
	if self == 0 || !p.hasItems(self) {
		return false
	}
	if sign, known := p.compareIndent(self, p.start); !known || sign > 0 {
		return false
	}
	sign, _ := p.compareIndent(self, int(p.nodes[self+1].start))
	return sign > 0
}

// hasItems reports whether anything has been parsed in the container at node self,
// which is still open.
func (p *parser) hasItems(self int32) bool { return int(self+1) < len(p.nodes) }

// linesUpWithFirst reports whether the current token is a name that lines up with
// the first in the object at node self, which began before the nesting came in doubt.
func (p *parser) linesUpWithFirst(self int32) bool {
	if p.kind != kindString || !p.hasItems(self) {
		return false
	}
	first := self + 1
	if doubtIsBetween := int(p.nodes[first].start) <= p.doubtFrom && p.doubtFrom < p.start; !doubtIsBetween {
		return false
	}
	if sign, known := p.compareIndent(first, p.start); !known || sign != 0 {
		return false
	}
	return p.indentOf(p.start) > 0 && p.isAhead(p.end, ":")
}

// repeatsCloser reports whether the current token stands right below an equal one
// at offset, where it is too far in to close the container at node self.
func (p *parser) repeatsCloser(self int32, offset int) bool {
	sign, _ := p.compareIndent(self, p.start)
	if sign <= 0 || p.src[offset] != p.src[p.start] {
		return false
	}
	return p.startsLine(offset) && p.indentOf(offset) == p.indentOf(p.start)
}
