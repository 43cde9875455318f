package editor

// This file is completion's fast path. The text is nearly always broken when
// completion is asked for, and a broken file is slow to parse. But it was valid a
// moment ago, and that tree still holds for the top-level items which have not
// changed since. So only an excerpt is parsed. It and the items before and after
// it then stand for the file, as three files of one configuration.

import (
	"slices"
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
)

// A History remembers the last version of a file that was parsed without errors.
// The zero History has none. Goroutines may share one.
type History struct{ valid atomic.Pointer[File] }

// excerpted returns c with f in three parts, and the part that holds offset,
// which starts at shift in f. If there is nothing to gain, that part is f itself.
func (c *Config) excerpted(f *File, offset int) (_ *Config, excerpt *File, shift int) {
	var old *File
	if f.History != nil {
		old = f.History.valid.Load()
	}
	if old == nil || old == f {
		return c, f, 0
	}
	// The excerpt must take in the cursor as well as the changes.
	head := commonPrefix(old.Src, f.Src[:offset])
	tail := commonSuffix(old.Src[head:], f.Src[offset:])
	changed := old.itemsAround(Span{head, len(old.Src) - tail})

	excerpt = &File{Name: f.Name, Options: f.Options, Role: f.Role}
	excerpt.Src = f.Src[changed.Start : changed.End+len(f.Src)-len(old.Src)]
	before, after := old.only(Span{0, changed.Start}), old.only(Span{changed.End, len(old.Src)})
	i := slices.Index(c.Files, f)
	return &Config{Language: c.Language, Files: slices.Concat(c.Files[:i], []*File{before, excerpt, after}, c.Files[i+1:])}, excerpt, changed.Start
}

// itemsAround widens s to the start of a top-level item on each side, or to the
// ends of the file. The later item's line lies wholly after s, line feed and all.
func (f *File) itemsAround(s Span) Span {
	wider := Span{0, len(f.Src)}
	consider := func(start int) {
		if start <= s.Start {
			wider.Start = max(wider.Start, start)
		} else if start < wider.End && f.lineStart(start) > s.End {
			wider.End = start
		}
	}
	for _, attr := range f.native().Attributes {
		consider(attr.NameRange.Start.Byte)
	}
	for _, block := range f.native().Blocks {
		consider(block.TypeRange.Start.Byte)
	}
	return wider
}

// only returns f with just the top-level items that start in s.
func (f *File) only(s Span) *File {
	whole := f.native()
	body := &hclsyntax.Body{Attributes: hclsyntax.Attributes{}, Blocks: whole.Blocks[blocksBefore(whole, s.Start):blocksBefore(whole, s.End)]}
	for name, attr := range whole.Attributes {
		if start := attr.NameRange.Start.Byte; s.Start <= start && start < s.End {
			body.Attributes[name] = attr
		}
	}
	part := &File{Name: f.Name, Src: f.Src, Role: f.Role}
	part.once.Do(func() { part.parsed = &hcl.File{Body: body, Bytes: f.Src} })
	return part
}

// blocksBefore counts the blocks of body that start before offset.
func blocksBefore(body *hclsyntax.Body, offset int) int {
	count, _ := slices.BinarySearchFunc(body.Blocks, offset, func(b *hclsyntax.Block, offset int) int {
		return b.TypeRange.Start.Byte - offset
	})
	return count
}

func commonPrefix(a, b []byte) (length int) {
	for length < min(len(a), len(b)) && a[length] == b[length] {
		length++
	}
	return length
}

func commonSuffix(a, b []byte) (length int) {
	for length < min(len(a), len(b)) && a[len(a)-1-length] == b[len(b)-1-length] {
		length++
	}
	return length
}
