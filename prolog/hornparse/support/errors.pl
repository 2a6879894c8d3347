:- module(hornparse_errors,
          [ raise/2,                    % +Class, +Problem
            raise/3,                    % +Class, +Problem, +Place
            warn/2,                     % +Problem, +Place
            note/2,                     % +Problem, +Place
            message_text/2              % +Message, -Text
          ]).

/** <module> Errors and warnings as terms

Every error is `error(hornparse(Class, Problem), Place)`.

| Class     | Meaning                                              |
|-----------|------------------------------------------------------|
| `input`   | a file cannot be read, decoded or written            |
| `grammar` | a grammar is malformed                               |
| `model`   | a model or another saved file is damaged or foreign  |
| `usage`   | an argument or option makes no sense                 |
| `refusal` | an algorithm would loop or go wrong on this grammar  |
| `limit`   | a limit was reached                                  |

Place is `nowhere`, `file(Name)`, `file(Name, Line)` or
`file(Name, Line, Column)`, counted from 1. Problem is a term that a file
in `messages/` words. print_message/2 finds it through messages/hook.pl.
*/

%!  raise(+Class, +Problem) is det.
%!  raise(+Class, +Problem, +Place) is det.
%
%   Throw a Hornparse error.

raise(Class, Problem) :-
    raise(Class, Problem, nowhere).

raise(Class, Problem, Place) :-
    throw(error(hornparse(Class, Problem), Place)).

%!  warn(+Problem, +Place) is det.
%
%   Print a warning. Place is as for errors.

warn(Problem, Place) :-
    print_message(warning, hornparse(Problem, Place)).

%!  note(+Problem, +Place) is det.
%
%   Tell the user, on standard error, of something that is not wrong. The
%   message is of the kind `help`, which `swipl -q` does not silence.

note(Problem, Place) :-
    print_message(help, hornparse(Problem, Place)).

%!  message_text(+Message, -Text:string) is det.
%
%   Text is what print_message/2 says for Message, which is an error term
%   or `hornparse(Problem, Place)`, without a prefix or final newline.

message_text(Message, Text) :-
    phrase(prolog:translate_message(Message), Lines),
    with_output_to(string(Printed),
                   print_message_lines(current_output, '', Lines)),
    split_string(Printed, "", "\n", [Text]).
