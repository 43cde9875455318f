// Package docs_test keeps the manual true: it runs the examples in every
// Markdown file, generates the list of diagnostics, and checks the imports.
package docs_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const root = ".."

// files returns the repository's files whose names end in suffix.
func files(t *testing.T, suffix string) (paths []string) {
	t.Helper()
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == ".git" && entry.IsDir() {
			return fs.SkipDir
		}
		if strings.HasSuffix(path, suffix) {
			paths = append(paths, filepath.ToSlash(path))
		}
		return err
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("no file ends in %s: %v", suffix, err)
	}
	return paths
}

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// fence is a fenced block of a Markdown file.
type fence struct {
	place string
	info  string // what follows the backticks
	text  string
}

var fencePattern = regexp.MustCompile("(?ms)^```([a-z ]*)\n(.*?)^```$")

func fences(t *testing.T) (all []fence) {
	for _, path := range files(t, ".md") {
		page := read(t, path)
		for _, m := range fencePattern.FindAllStringSubmatchIndex(page, -1) {
			place := fmt.Sprintf("%s:%d", filepath.Base(path), 1+strings.Count(page[:m[0]], "\n"))
			all = append(all, fence{place, page[m[2]:m[3]], page[m[4]:m[5]]})
		}
	}
	return all
}

// eachFence runs check on the blocks that have the given info string.
func eachFence(t *testing.T, info string, check func(t *testing.T, text string)) {
	found := false
	for _, f := range fences(t) {
		if f.info == info {
			found = true
			t.Run(f.place, func(t *testing.T) { check(t, f.text) })
		}
	}
	if !found {
		t.Errorf("no block is marked %q", info)
	}
}

var (
	linkPattern    = regexp.MustCompile(`\]\(([^):#\s]*)(?:#([^)]*))?\)`)
	codePattern    = regexp.MustCompile("`[^`\n]*`")
	headingPattern = regexp.MustCompile(`(?m)^#+ (.*)$`)
	notInAnchor    = regexp.MustCompile(`[^a-z0-9 _-]`)
)

func TestLinksLeadSomewhere(t *testing.T) {
	for _, path := range files(t, ".md") {
		prose := codePattern.ReplaceAllString(fencePattern.ReplaceAllString(read(t, path), ""), "")
		for _, link := range linkPattern.FindAllStringSubmatch(prose, -1) {
			target := path
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(path), link[1])
			}
			if _, err := os.Stat(target); err != nil || link[2] != "" && !hasAnchor(read(t, target), link[2]) {
				t.Errorf("%s: broken link %s", path, link[0])
			}
		}
	}
}

func hasAnchor(page, anchor string) bool {
	for _, heading := range headingPattern.FindAllStringSubmatch(page, -1) {
		if strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-") == anchor {
			return true
		}
	}
	return false
}

func TestReadmeListsEveryPage(t *testing.T) {
	readme := read(t, root+"/README.md")
	pages, _ := filepath.Glob("*.md")
	for _, page := range pages {
		if !strings.Contains(readme, "(docs/"+page+")") {
			t.Errorf("the README does not link to %s", page)
		}
	}
}
