:- module(hornparse_strategies, []).

/** <module> The observable parsers, their traces and comparisons

What is exported here is public, through library(hornparse).
*/
