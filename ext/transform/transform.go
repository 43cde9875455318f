// Package transform lets a program stand between a body and its decoder, to add
// a feature that the decoder need not know about.
//
// A [Transformer] usually takes its own blocks or attributes with PartialContent
// and returns the rest, changed as they direct. It has no result for errors, so
// it returns them inside a body: see [NewErrorBody] and [BodyWithDiagnostics].
package transform

import (
	"slices"

	"github.com/hcl/hcl"
)

// Transformer makes one body from another. It must not change its argument.
type Transformer interface {
	TransformBody(hcl.Body) hcl.Body
}

// TransformerFunc is a function that serves as a [Transformer].
type TransformerFunc func(hcl.Body) hcl.Body

// TransformBody calls f.
func (f TransformerFunc) TransformBody(body hcl.Body) hcl.Body { return f(body) }

// Chain returns a transformer that applies each of the given ones in turn.
func Chain(transformers []Transformer) Transformer {
	return TransformerFunc(func(body hcl.Body) hcl.Body {
		for _, t := range transformers {
			body = t.TransformBody(body)
		}
		return body
	})
}

// Shallow transforms body, and leaves the bodies of its blocks alone.
func Shallow(body hcl.Body, transformer Transformer) hcl.Body {
	return transformer.TransformBody(body)
}

// Deep transforms body now, and the body of each block below it when that block
// is read.
func Deep(body hcl.Body, transformer Transformer) hcl.Body {
	return deepBody{transformer.TransformBody(body), transformer}
}

// deepBody is a body that has been transformed, but whose blocks have not.
type deepBody struct {
	hcl.Body
	transformer Transformer
}

func (b deepBody) Content(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	content, diags := b.Body.Content(schema)
	return b.descend(content), diags
}

func (b deepBody) PartialContent(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	content, rest, diags := b.Body.PartialContent(schema)
	return b.descend(content), deepBody{rest, b.transformer}, diags
}

// descend works on copies, since a body may hand out the same blocks again.
func (b deepBody) descend(content *hcl.BodyContent) *hcl.BodyContent {
	if content == nil {
		return nil
	}
	copied := *content
	copied.Blocks = slices.Clone(content.Blocks)
	for i, block := range copied.Blocks {
		transformed := *block
		transformed.Body = Deep(block.Body, b.transformer)
		copied.Blocks[i] = &transformed
	}
	return &copied
}
