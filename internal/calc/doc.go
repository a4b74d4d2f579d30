// Package calc runs a check and keeps its record: every input, step and test in order.
// Sheets, JSON and audits are views of that record.
//
// A method is a function of a [Calc]. It names things of its formula file by their ids, and does no arithmetic of its own.
// Most methods need only these calls:
//
//	Inputs                  read values from the case
//	Part, Say               start a part of the sheet; add a sentence
//	Steps, Result           work out formulas; a main one
//	Has, Value, Is          look at what is recorded, to choose a way
//	Within, Require         show a limit of the method's range; a requirement
//	Provided                state a condition of the verdict
//	Governs, Utilisation    name the mode, and reach the verdict
//
// The other calls fall into four groups:
//
//	reading     the field Case, InputFrom, Ready
//	values      Numerical, Step, Same, Suppose, Take
//	the sheet   Section, Figure, Add, Text, Inform, Warn, Assume, Outside, Elsewhere, NotCovered
//	control     Nest, Try, Stop, Fail, Run
//
// [Calc.Nest] is the one way to work inside another calculation. Package search builds iterations on it.
package calc

// These types say what a string names. A test finds every constant of these types in the checks,
// and looks it up in the formula files, so a mistyped id fails even on a branch that no test takes.
type (
	// StepID names an input or a formula, with its variant if it has one, as in "V_sigma/end_panel".
	StepID      = string
	TestID      = string
	TextID      = string
	ConditionID = string
	OmissionID  = string
	// Topic is a name under a case's checked_elsewhere.
	Topic = string
)
