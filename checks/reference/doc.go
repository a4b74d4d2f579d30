// Package reference has only tests: a second reading of every clause and equation, in plain arithmetic that shares
// nothing with the formula files, and a mutation test which shows that these values notice a change to any of them.
package reference
