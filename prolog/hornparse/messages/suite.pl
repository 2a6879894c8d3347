:- module(hornparse_messages_suite, []).

/** <module> Wording: test suites */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(Problem) --> problem(Problem).

problem(bad_suite_line) -->
    [ 'expected a count, a colon and the words, as in "2 : bring the meal"' ].
problem(empty_suite) -->
    [ 'this suite has no sentences' ].
