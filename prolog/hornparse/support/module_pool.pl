:- module(hornparse_module_pool,
          [ take_module/1,              % -Module
            return_module/1             % +Module
          ]).

/** <module> Modules that can be given back

SWI-Prolog cannot delete an ordinary module, so emptied ones are used again.
They inherit from `system`, not from `user`: what a user defines at the top
level never leaks into a grammar.
*/

:- dynamic spare/1.

%!  take_module(-Module:atom) is det.
%
%   Module is empty and belongs to the caller.

take_module(Module) :-
    (   retract(spare(Spare))
    ->  Module = Spare
    ;   flag(hornparse_modules, Number, Number + 1),
        atom_concat(hornparse_store_, Number, Module),
        set_module(Module:base(system))
    ).

%!  return_module(+Module:atom) is det.
%
%   Remove the predicates and tables of Module, and keep it for reuse.

return_module(Module) :-
    forall(defined_in(Module, Head), remove(Module:Head)),
    asserta(spare(Module)).

defined_in(Module, Head) :-
    current_predicate(_, Module:Head),
    \+ predicate_property(Module:Head, imported_from(_)).

remove(Module:Head) :-
    functor(Head, Name, Arity),
    (   predicate_property(Module:Head, tabled)
    ->  untable(Module:Name/Arity)
    ;   true
    ),
    (   predicate_property(Module:Head, dynamic)
    ->  retractall(Module:Head)
    ;   true
    ),
    abolish(Module:Name/Arity).
