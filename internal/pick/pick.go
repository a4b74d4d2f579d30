// Package pick chooses between two values inside an expression.
package pick

// If returns yes if the condition holds, and otherwise no. Both are evaluated.
func If[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}
