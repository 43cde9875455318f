package source

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
)

// SwallowedLines catches the one way in which a native file with only carriage
// returns for line ends can parse: as a first comment that runs to its end. It
// is for a file that has parsed without error.
func SwallowedLines(name string, src []byte) hcl.Diagnostics {
	end := bytes.IndexByte(bytes.TrimRight(src, "\r"), '\r')
	if end < 0 || bytes.IndexByte(src, '\n') >= 0 {
		return nil
	}
	line := bytes.TrimPrefix(src[:end], []byte(BOM))
	start := hcl.Pos{Line: 1, Column: 1 + columns.Count(line), Byte: end}
	after := hcl.Pos{Line: 1, Column: start.Column + 1, Byte: end + 1}
	return hcl.Diagnostics{Stray(src[end:], hcl.Range{Filename: name, Start: start, End: after})}
}
