package funcs

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"errors"
	"io"
	"net/url"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func base64EncodeFunc() function.Function {
	return rewriting("Encodes a string's UTF-8 bytes in base64.", "str",
		func(text string) (string, error) { return base64.StdEncoding.EncodeToString([]byte(text)), nil }, guardBase64)
}

func base64DecodeFunc() function.Function {
	return rewriting("Decodes base64 into a string.", "str", func(text string) (string, error) {
		decoded, err := base64.StdEncoding.DecodeString(text)
		switch {
		case err != nil:
			return "", errNotBase64
		case !utf8.Valid(decoded):
			return "", errNotText
		}
		return string(decoded), nil
	}, guardBase64)
}

func urlEncodeFunc() function.Function {
	return rewriting("Escapes a string for use in the query of a URL.", "str",
		func(text string) (string, error) { return url.QueryEscape(text), nil }, scans)
}

func urlDecodeFunc() function.Function {
	return rewriting("Undoes the escapes in the query of a URL.", "str", func(text string) (string, error) {
		decoded, err := url.QueryUnescape(text)
		if err != nil {
			return "", errNotURLEncoded
		}
		return decoded, nil
	}, scans)
}

func gzipFunc() function.Function {
	return rewriting("Compresses a string with gzip, and encodes that in base64.", "str", func(text string) (string, error) {
		var packed bytes.Buffer
		w := gzip.NewWriter(&packed)
		_, err := io.WriteString(w, text)
		// Flushing adds an empty block, without which the bytes would not be Terraform's.
		err = errors.Join(err, w.Flush(), w.Close())
		return base64.StdEncoding.EncodeToString(packed.Bytes()), err
	}, guardGzip)
}

func gunzipFunc() function.Function {
	return pure("Decodes base64, and decompresses that with gzip into a string.", cty.String, params.Strings("str"), decompress, guardGunzip)
}

// decompress first counts the bytes without keeping them, so that refusing a few
// that stand for very many takes no memory.
func decompress(run eval.Run, args []cty.Value) (cty.Value, error) {
	packed, err := base64.StdEncoding.DecodeString(args[0].AsString())
	if err != nil {
		return cty.NilVal, function.NewArgError(0, errNotBase64)
	}
	size, err := gunzip(run, io.Discard, packed)
	if err != nil {
		return cty.NilVal, function.NewArgError(0, errNotGzip)
	}
	var text strings.Builder
	text.Grow(size)
	_, err = gunzip(run, &text, packed)
	return run.String(text.String()), err
}

// gunzip writes to w what packed holds, unless the run has no room for it.
func gunzip(run eval.Run, w io.Writer, packed []byte) (size int, err error) {
	const chunk = 4 << 10
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return 0, err
	}
	for err == nil {
		var n int64
		n, err = io.CopyN(w, r, chunk)
		if size += int(n); !payForUnpacked(run, int(n), size) {
			return size, run.Cause()
		}
	}
	if err == io.EOF {
		err = nil
	}
	return size, err
}
