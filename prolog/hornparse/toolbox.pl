:- module(hornparse_toolbox, []).

/** <module> The grammar writer's tools

What is exported here is public, through library(hornparse).
*/
