:- module(hornparse_statistical, []).

/** <module> Treebanks, trained constituency parsers and their scores

What is exported here is public, through library(hornparse).
*/
