package hclconvert

import (
	"strings"

	"github.com/hcl/hcl/hclsyntax"
)

// YAMLInPieces returns JSON as YAML: from one call of the library, and from pieces
// of the given size.
func YAMLInPieces(src []byte, pieceNodes int) (whole, inPieces string) {
	var one, many strings.Builder
	root, _ := readJSON(src, "", hclsyntax.Options{})
	_, _ = encode(&one, root, 0), writeYAML(&many, root, pieceNodes)
	return one.String(), many.String()
}
