package compact

import "github.com/hcl/hcl"

// Merged is the top levels of several files, as one body.
type Merged struct {
	hcl.Body
	Bodies []*Body
}

// Merge returns the top levels of files as one body: a [*Body] or a [*Merged].
func Merge(files []*File) hcl.Body {
	if len(files) == 1 {
		return files[0].Body()
	}
	merged, parts := new(Merged), make([]hcl.Body, len(files))
	for i, f := range files {
		merged.Bodies = append(merged.Bodies, f.Body())
		parts[i] = f.Body()
	}
	merged.Body = hcl.MergeBodies(parts)
	return merged
}

// Tree returns the tree of a body from this package, and any other as it is.
func Tree(body hcl.Body) hcl.Body {
	switch body := body.(type) {
	case *Body:
		return body.Tree()
	case *Merged:
		trees := make([]hcl.Body, len(body.Bodies))
		for i, part := range body.Bodies {
			trees[i] = part.Tree()
		}
		return hcl.MergeBodies(trees)
	}
	return body
}
