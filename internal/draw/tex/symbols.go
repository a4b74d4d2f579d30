package tex

import "strings"

var symbols = func() map[string]Node {
	table := map[string]Node{}
	add := func(kind Kind, pairs string) {
		words := strings.Fields(pairs)
		for i := 0; i < len(words); i += 2 {
			table[words[i]] = Node{Kind: kind, Text: words[i+1]}
		}
	}
	add(Letter, `\alpha α \beta β \gamma γ \delta δ \epsilon ε \varepsilon ε \zeta ζ \eta η \theta θ \vartheta θ \iota ι \kappa κ
		\lambda λ \mu μ \nu ν \xi ξ \pi π \rho ρ \sigma σ \tau τ \upsilon υ \phi φ \varphi φ \chi χ \psi ψ \omega ω \ell ℓ`)
	add(Upright, `\Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Phi Φ \Psi Ψ \Omega Ω \infty ∞ \partial ∂ \nabla ∇
		\prime ′ \circ ° \degree ° \ast * \ldots … \dots … \cdots … \% % \$ $ \# # \& & \_ _ / / | | \vert | ! ! ? ? . .`)
	add(Function, `\sum ∑ \prod ∏ \int ∫`)
	add(Binary, `+ + - − − − * * \times × × × \cdot · · · \pm ± \mp ∓ \div ÷`)
	add(Relation, `= = < < > > : : \lt < \gt > \le ≤ \leq ≤ ≤ ≤ \ge ≥ \geq ≥ ≥ ≥ \ne ≠ \neq ≠ \approx ≈ \equiv ≡ \sim ~
		\to → \rightarrow → \Rightarrow ⇒ \propto ∝ \in ∈ \ll ≪ \gg ≫`)
	add(Open, `( ( [ [ \{ { \lbrace { \lbrack [ \lvert |`)
	add(Close, `) ) ] ] \} } \rbrace } \rbrack ] \rvert |`)
	add(Punctuation, `, , ; ;`)
	for _, name := range strings.Fields("sin cos tan cot arcsin arccos arctan sinh cosh tanh exp ln log min max lim det") {
		table[`\`+name] = Node{Kind: Function, Text: name}
	}
	for name, ems := range map[string]float64{`\,`: 0.17, `\thinspace`: 0.12, `\:`: 0.22,
		`\;`: 0.28, `\!`: -0.17, `\ `: 0.25, `~`: 0.25, `\quad`: 1, `\qquad`: 2} {
		table[name] = Node{Kind: Space, Ems: ems}
	}
	for _, name := range []string{`\displaystyle`, `\textstyle`, `\limits`, `\big`, `\Big`, `\bigg`, `\bigl`, `\bigr`, `\Bigl`, `\Bigr`} {
		table[name] = Node{Kind: Space}
	}
	return table
}()

// Commands that take one argument.
var wrappers = map[string]Kind{`\underline`: Underline, `\boxed`: Boxed, `\bar`: Bar, `\overline`: Bar}
