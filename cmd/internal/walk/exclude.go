package walk

import (
	"path/filepath"
	"strings"

	"github.com/hcl/hcl/internal/glob"
)

// Exclusions are the patterns of paths to leave out. It is a [flag.Value] that
// may be set many times.
type Exclusions []glob.Pattern

// Set adds a pattern. As in .gitignore, one with no slash before its end applies
// at any depth, and one that matches a directory leaves out all that is in it.
func (e *Exclusions) Set(pattern string) error {
	pattern = strings.TrimSuffix(pattern, "/")
	if !strings.Contains(pattern, "/") {
		pattern = "**/" + pattern
	}
	compiled, err := glob.Compile(strings.TrimPrefix(pattern, "./"))
	if err == nil {
		*e = append(*e, compiled)
	}
	return err
}

// String returns the default, which is nothing.
func (e *Exclusions) String() string { return "" }

// Type names the flag's argument in the help text.
func (e *Exclusions) Type() string { return "GLOB" }

func (e Exclusions) match(path string) bool {
	for _, pattern := range e {
		for element := range strings.SplitSeq(filepath.ToSlash(filepath.Clean(path)), "/") {
			pattern = pattern.After(element)
			if pattern.Matched() && element != "." && element != ".." {
				return true
			}
		}
	}
	return false
}
