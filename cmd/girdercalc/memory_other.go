//go:build !linux

package main

func heedMemoryLimit() {}
