package budget

// depthCeiling keeps the deepest tree allowed well within Go's largest stack.
const depthCeiling = 100_000

// MaxDepth returns the limit on nesting that an option of that name stands for.
func MaxDepth(option int) int { return min(Or(option, DefaultMaxDepth), depthCeiling) }
