package digest

import (
	"crypto/sha1"
	"encoding/hex"
	"fmt"
	"strings"
)

// A UUID is an identifier as RFC 9562 defines it.
type UUID [16]byte

// ParseUUID reads 32 hexadecimal digits, or the form with hyphens, which may follow
// "urn:uuid:" or stand between any two characters, such as braces.
func ParseUUID(text string) (id UUID, ok bool) {
	const urn, hyphenated = "urn:uuid:", 36
	switch {
	case len(text) == hyphenated+len("{}"):
		text = text[1 : len(text)-1]
	case len(text) == len(urn)+hyphenated && strings.EqualFold(text[:len(urn)], urn):
		text = text[len(urn):]
	case len(text) > hyphenated:
		return id, false
	}
	bytes, err := hex.DecodeString(strings.ReplaceAll(text, "-", ""))
	if err != nil || len(bytes) != len(id) {
		return id, false
	}
	id = UUID(bytes)
	return id, !strings.Contains(text, "-") || strings.EqualFold(text, id.String())
}

// Named returns the UUID, of version 5, that a name has in the namespace id.
func (id UUID) Named(name string) UUID {
	sum := sha1.Sum(append(id[:], name...))
	return UUID(sum[:len(id)]).WithVersion(5)
}

// WithVersion returns id with the bits set that give its version and variant.
func (id UUID) WithVersion(version byte) UUID {
	id[6] = version<<4 | id[6]&0x0f
	id[8] = 0x80 | id[8]&0x3f
	return id
}

// String returns id in lower case, with hyphens.
func (id UUID) String() string {
	return fmt.Sprintf("%x-%x-%x-%x-%x", id[:4], id[4:6], id[6:8], id[8:10], id[10:])
}
