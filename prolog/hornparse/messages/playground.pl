:- module(hornparse_playground_messages, []).

/** <module> The wording of the playground's own errors */

:- multifile hornparse_messages:problem//1.

hornparse_messages:problem(query_was_ended) -->
    [ 'Prolog was started anew, which ended this query; ask it again' ].
hornparse_messages:problem(full_stack) -->
    [ 'stopped: the stack is full' ].
