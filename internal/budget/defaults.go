package budget

// The limits that apply where an option is left at zero. The default for a
// number's digits is values.DefaultMaxDigits.
const (
	DefaultMaxBytes         = 64 << 20
	DefaultMaxDepth         = 10_000
	DefaultMaxSteps         = 20_000_000
	DefaultMaxValueSize     = 256 << 20
	DefaultMaxCallDepth     = 200
	DefaultMaxDynamicBlocks = 100_000
)

// Or returns limit, or fallback if limit is not positive.
func Or(limit, fallback int) int {
	if limit > 0 {
		return limit
	}
	return fallback
}

// depthCeiling keeps the deepest tree allowed well within Go's largest stack.
const depthCeiling = 100_000

// MaxDepth returns the limit on nesting that an option of that name stands for.
func MaxDepth(option int) int { return min(Or(option, DefaultMaxDepth), depthCeiling) }

// MaxTokens returns how many tokens a file may have, given the MaxBytes option.
// Each becomes about a hundred bytes of tree, so a dense file could otherwise
// exhaust memory without being too long. Lowering the option leaves this alone.
func MaxTokens(maxBytes int) int { return max(maxBytes, DefaultMaxBytes) / 16 }
