:- module(hornparse_progress,
          [ progress/3                  % +Task, +Done, +Total
          ]).

/** <module> Progress of long work

A program that embeds the library shows progress its own way by adding a
clause to `hornparse_progress:hook/3`.
*/

:- multifile hook/3.

%!  progress(+Task:atom, +Done:integer, +Total:integer) is det.
%
%   Report that Done of the Total units of Task are finished. Call it a few
%   times a second at most, and last with Done equal to Total. Without a
%   hook, one line on standard error is redrawn if that is a terminal.

progress(Task, Done, Total) :-
    (   hook(Task, Done, Total)
    ->  true
    ;   stream_property(user_error, tty(true))
    ->  format(user_error, '\r~w: ~D of ~D\e[K', [Task, Done, Total]),
        (   Done >= Total
        ->  nl(user_error)
        ;   flush_output(user_error)
        )
    ;   true
    ).
