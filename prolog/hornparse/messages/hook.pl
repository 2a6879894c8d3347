:- module(hornparse_message_hook, []).
:- autoload(wording, [located//2]).

/** <module> Where print_message/2 finds the wording of our errors

The library raises errors as terms and never imports their wording. This file
connects the two. It is small, so that loading it costs nothing; the wording
itself loads when the first message is printed.
*/

:- multifile prolog:message//1.

prolog:message(error(Formal, Place)) -->
    { nonvar(Formal),
      Formal = hornparse(_Class, Problem)
    },
    located(Problem, Place).
prolog:message(hornparse(Problem, Place)) -->
    located(Problem, Place).
