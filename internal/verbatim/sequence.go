package verbatim

import (
	"strings"

	"github.com/hcl/hcl/internal/source"
)

// maxSequence is more bytes than anyone writes in another program's sequence.
const maxSequence = 256

// Sequence returns the "${...}" or "%{...}" that src starts with, as another
// program would see it: up to the brace that pairs with the first, whatever
// quotes and comments lie between. It returns nil if the line has no such brace.
func Sequence(src []byte) []byte {
	depth := 0
	for i, c := range src[:min(len(src), maxSequence)] {
		switch c {
		case '\n':
			return nil
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return src[:i+1]
			}
		}
	}
	return nil
}

const (
	shellName = `(?:[A-Za-z_]\w*|\d+|[@*])(?:\[[^\]]*\])?`
	upperName = `[A-Z_][A-Z0-9_]*`
)

// What other programs put between "${" and "}". A form that is also a likely
// slip in an expression, such as ${count+}, counts only after a name in capitals.
var interpolations = source.Pattern(`^(?:` + strings.Join([]string{
	`[@*#?$!-]`,                                 // ${@}
	`[#!]` + shellName + `[@*]?`,                // ${#list[@]}
	`\w+\[(?:@|[^\]]*\$)[^\]]*\].*`,             // ${list[@]}, ${list[$i]}
	shellName + `(?:,,?|\^\^?|@\pL)`,            // ${name,,}
	shellName + `#.*`,                           // ${path##*/}
	shellName + `(?:%%.*|[%/][^()=?]+)`,         // ${file%.txt}, ${text//a/b}
	`!?` + shellName + `:(?:[^: ]| -).*`,        // ${PORT:-80}, and a policy's ${aws:username}
	upperName + `[-+=?%/].*`,                    // ${PORT=80}
	`(?:server|spring)\.[\w.-]+:.*`,             // Spring's ${server.port:80}
	`AWS::\w+`,                                  // CloudFormation
	`\{\s*[!(]*(?:` + workflowWords + `)\b.*\}`, // ${{ secrets.TOKEN }}
}, "|") + `)$`)

// workflowWords start the expressions of GitHub Actions and Azure Pipelines.
const workflowWords = `(?:github|env|vars|jobs?|steps|runner|secrets|strategy|matrix|needs|inputs|parameters|variables)[.\[]\W?\w+` +
	`|(?:always|success|failure|cancelled|contains|startsWith|endsWith|format|join|toJSON|toJson|fromJSON|fromJson|hashFiles)`

// What other programs put between "%{" and "}". A plain word is left out, as it
// may be a misspelt keyword or have been meant for "${".
var directives = source.Pattern(`^(?:` + strings.Join([]string{
	`(?:content|http|local|num|redirect|remote|response|size|speed|ssl|time|url)_\w+`, // curl
	`[A-Z][\w-]*(?::\S+)?`, // Apache's %{HTTP_HOST}, and grok's %{IP:client}
	`[?+\[@]\S+`,           // RPM's %{?dist}, and Logstash's %{+yyyy}
}, "|") + `)$`)

var keywordInCapitals = source.Pattern(`(?i)^(?:if|else|for|end\w*)$`)

// Recognize reports whether a sequence is written as another program writes
// one. Some such forms are valid here too, so that proves nothing of a sequence
// that parses.
func Recognize(sequence []byte) bool {
	inside := sequence[len("${") : len(sequence)-len("}")]
	if sequence[0] == '%' {
		return directives().Match(inside) && !keywordInCapitals().Match(inside)
	}
	return interpolations().Match(inside)
}
