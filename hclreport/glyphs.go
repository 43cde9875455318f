package hclreport

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/columns"
	"golang.org/x/text/width"
)

const (
	ellipsis = "…"
	tab      = "    "
)

// A glyph is one character as it is printed, and the columns that it fills.
type glyph struct {
	text  string
	width int
}

type glyphs []glyph

// glyphsOf turns tabs into spaces, and spells out anything invisible.
func glyphsOf(text []byte) glyphs {
	all, whole := make(glyphs, 0, len(text)), string(text) // each glyph is a slice of one copy
	for i := 0; i < len(text); {
		cluster := text[i : i+columns.First(text[i:])]
		if len(cluster) == 1 && ' ' <= cluster[0] && cluster[0] <= '~' {
			all = append(all, glyph{whole[i : i+1], 1})
			i++
		} else if spelt, size := spellOut(cluster); spelt != "" {
			all = append(all, glyph{spelt, len(spelt)})
			i += size
		} else {
			all = append(all, glyph{whole[i : i+len(cluster)], widthOf(cluster)})
			i += len(cluster)
		}
	}
	return all
}

func (gs glyphs) String() string {
	var text strings.Builder
	for _, g := range gs {
		text.WriteString(g.text)
	}
	return text.String()
}

func (gs glyphs) width() (total int) {
	for _, g := range gs {
		total += g.width
	}
	return total
}

// keepStart cuts gs to fit in room columns, with an ellipsis for what is lost.
func (gs glyphs) keepStart(room int) glyphs {
	if gs.width() <= room {
		return gs
	}
	n := 0
	for ; gs[n].width < room; n++ {
		room -= gs[n].width
	}
	return append(gs[:n:n], glyph{ellipsis, 1})
}

// keepEnd is keepStart from the other side.
func (gs glyphs) keepEnd(room int) glyphs {
	if gs.width() <= room {
		return gs
	}
	n := len(gs)
	for ; gs[n-1].width < room; n-- {
		room -= gs[n-1].width
	}
	return slices.Concat(glyphs{{ellipsis, 1}}, gs[n:])
}

// spellOut returns ASCII text to stand for the first size bytes of cluster, or
// "" if the cluster can be printed as it is.
func spellOut(cluster []byte) (spelt string, size int) {
	r, size := utf8.DecodeRune(cluster)
	switch {
	case r == '\t':
		return tab, size
	case !utf8.Valid(cluster):
		return fmt.Sprintf("<0x%02X>", cluster[0]), 1
	case !unicode.IsPrint(r) || unicode.In(r, unicode.Mn, unicode.Me):
		return fmt.Sprintf("<%U>", r), size
	}
	return "", 0
}

func widthOf(cluster []byte) int {
	const asEmoji = '\uFE0F'
	r, _ := utf8.DecodeRune(cluster)
	kind := width.LookupRune(r).Kind()
	if kind == width.EastAsianWide || kind == width.EastAsianFullwidth ||
		bytes.ContainsRune(cluster, asEmoji) || unicode.Is(unicode.Regional_Indicator, r) {
		return 2
	}
	return 1
}
