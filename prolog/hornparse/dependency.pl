:- module(hornparse_dependency, []).

/** <module> Dependency parsing

What is exported here is public, through library(hornparse).
*/
