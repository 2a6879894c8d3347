:- module(hornparse_permitted,
          [ permitted_builtin/2,        % +Goal, -Kind
            permitted_library/3,        % +Goal, +Imported, -Module
            pure_library/2,             % ?Library, ?Module
            harmless/0, harmless/1, harmless/2, harmless/3, harmless/4,
            harmless/5, harmless/6, harmless/7
          ]).
:- use_module(library(lists), [member/2]).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(sandbox), [safe_goal/1]).

/** <module> The predicates that a user's program may call as they are

All of them compute on their arguments and touch nothing else. That is narrower
than library(sandbox), which also lets a goal set flags, load libraries and read
global variables. What has an effect but is of use in a grammar gets a stand-in;
see stand_ins.pl and printing.pl.

The attributes of variables are closed to users: through them a program could
reach a delayed goal, and change it after it was checked.
*/

%!  permitted_builtin(+Goal, -Kind) is semidet.
%
%   Goal is built in and permitted. Kind tells how it is to be counted:
%
%     - `quick`: it ends at once, with one answer at most
%     - `open`: it may have many answers, or take long
%     - `text`: it makes a text of its arguments
%     - `meta`: it calls some of its arguments

permitted_builtin(Goal, Kind) :-
    functor(Goal, Name, Arity),
    builtin(Name, Arity, Kind),
    !,
    current_predicate(system:Name/Arity).

term_expansion(builtins(Kind, Indicators), Clauses) :-
    findall(builtin(Name, Arity, Kind), member(Name/Arity, Indicators), Clauses).

builtins(quick,
         [ true/0, fail/0, false/0, (=)/2, (\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2,
           (@=<)/2, (@>=)/2, (=@=)/2, (\=@=)/2, (?=)/2, compare/3, var/1, nonvar/1,
           atom/1, number/1, atomic/1, compound/1, callable/1, is_list/1, string/1,
           integer/1, float/1, rational/1, rational/3, ground/1, nonground/2, attvar/1,
           cyclic_term/1, acyclic_term/1, unify_with_occurs_check/2, subsumes_term/2,
           unifiable/3, succ/2, plus/3, divmod/4, atom_length/2, string_length/2,
           char_code/2, string_code/3, setarg/3, nb_setarg/3, is_dict/1, is_dict/2,
           get_time/1, same_term/2
         ]).
builtins(open,
         [ repeat/0, between/3, length/2, arg/3, (is)/2, (<)/2, (>)/2, (=<)/2, (>=)/2,
           (=:=)/2, (=\=)/2, functor/3, functor/4, (=..)/2, compound_name_arity/3,
           compound_name_arguments/3, copy_term/2, copy_term_nat/2, duplicate_term/2,
           term_variables/2, term_variables/3, numbervars/3, numbervars/4,
           term_hash/2, term_hash/4, variant_sha1/2, variant_hash/2, memberchk/2,
           sort/2, sort/4, msort/2, keysort/2, char_type/2, code_type/2,
           current_op/3, current_prolog_flag/2, statistics/2, get_dict/3, put_dict/3,
           put_dict/4, del_dict/4, dict_pairs/3, dict_create/3, (:<)/2, (>:<)/2,
           nth_integer_root_and_remainder/4, stamp_date_time/3, date_time_stamp/2,
           dcg_translate_rule/2, sub_atom_icasechk/3
         ]).
builtins(text,
         [ atom_chars/2, atom_codes/2, atom_number/2, atom_string/2, name/2,
           number_codes/2, number_chars/2, number_string/2, atom_concat/3,
           atomic_concat/3, atomic_list_concat/2, atomic_list_concat/3, sub_atom/5,
           downcase_atom/2, upcase_atom/2, string_chars/2, string_codes/2,
           string_concat/3, string_lower/2, string_upper/2, sub_string/5,
           split_string/4, atomics_to_string/2, atomics_to_string/3,
           text_to_string/2, term_to_atom/2, term_string/2, atom_to_term/3,
           file_base_name/2, file_directory_name/2, file_name_extension/3
         ]).
builtins(meta,
         [ once/1, ignore/1, not/1, forall/2, findall/3, findall/4, findnsols/4,
           findnsols/5, bagof/3, setof/3, freeze/2, call_with_depth_limit/3,
           call_with_inference_limit/3
         ]).

%!  pure_library(?Library, ?Module:atom) is nondet.
%
%   The predicates of library(Library) are candidates for a user's program.

pure_library(aggregate, aggregate).
pure_library(apply, apply).
pure_library(assoc, assoc).
pure_library(backcomp, backward_compatibility).
pure_library(clpfd, clpfd).
pure_library(clp/clpfd, clpfd).
pure_library(ctypes, ctypes).
pure_library(dcg/basics, dcg_basics).
pure_library(dcg/high_order, dcg_high_order).
pure_library(dif, dif).
pure_library(error, error).
pure_library(heaps, heaps).
pure_library(lists, lists).
pure_library(nb_set, nb_set).
pure_library(occurs, occurs).
pure_library(option, swi_option).
pure_library(ordsets, ordsets).
pure_library(pairs, pairs).
pure_library(porter_stem, porter_stem).
pure_library(prolog_code, prolog_code).
pure_library(random, random).
pure_library(rbtrees, rbtrees).
pure_library(snowball, snowball).
pure_library(solution_sequences, solution_sequences).
pure_library(sort, sort).
pure_library(terms, terms).
pure_library(ugraphs, ugraphs).
pure_library(varnumbers, varnumbers).
pure_library(when, when).

%   Of these libraries, only the predicates named here are pure.

only(backward_compatibility,
     [concat/3, concat_atom/2, concat_atom/3, string_to_atom/2, string_to_list/2,
      sublist/3, checklist/2, merge/3, subsumes_chk/2, sumlist/2]).
only(prolog_code, [comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3]).
only(random,
     [random/1, random/3, random_between/3, random_member/2, random_select/3,
      random_permutation/2, maybe/0, maybe/1, maybe/2]).

%!  permitted_library(+Goal, +Imported:list, -Module:atom) is semidet.
%
%   Module exports Goal's predicate, which is permitted. It is from a pure
%   library that the program has Imported or that Prolog would autoload, and
%   library(sandbox) accepts it too, whatever its arguments are.

permitted_library(Goal, Imported, Module) :-
    functor(Goal, Name, Arity),
    functor(General, Name, Arity),
    (   member(Library, Imported)
    ;   predicate_property(hornparse_no_imports:General, autoload(File)),
        file_base_name(File, Base),
        file_name_extension(Library, _, Base)
    ),
    pure_library(Library, Module),
    exists_source(library(Library)),
    use_module(library(Library), []),
    module_property(Module, exports(Exports)),
    (   memberchk(Name/Arity, Exports)
    ->  true
    ;   Own is Arity - 2,
        memberchk(Name//Own, Exports)
    ),
    forall(only(Module, Indicators), memberchk(Name/Arity, Indicators)),
    accepted(Module:General),
    !.

:- set_module(hornparse_no_imports:base(system)).
:- dynamic verdict/2.

accepted(Module:General) :-
    (   verdict(Module:General, Verdict)
    ->  true
    ;   (   probe(Module:General, Probe),
            catch(safe_goal(Module:Probe), error(_, _), fail)
        ->  Verdict = true
        ;   Verdict = false
        ),
        assertz(verdict(Module:General, Verdict))
    ),
    Verdict == true.

%   The sandbox checks the goals among the arguments by itself, so the probe
%   has harmless ones. An argument of mode `:` could be anything, and fails it.

probe(Module:General, Probe) :-
    (   predicate_property(Module:General, meta_predicate(Modes))
    ->  Modes =.. [Name|List],
        maplist(probe_argument, List, Arguments),
        Probe =.. [Name|Arguments]
    ;   Probe = General
    ).

probe_argument(Mode, Argument) :-
    Mode \== (:),
    (   ( integer(Mode) ; Mode == (^) ; Mode == (//) )
    ->  Argument = hornparse_permitted:harmless
    ;   true
    ).

%!  harmless is det.
%!  harmless(?A) is det.
%!  harmless(?A, ?B) is det.
%!  harmless(?A, ?B, ?C) is det.
%!  harmless(?A, ?B, ?C, ?D) is det.
%!  harmless(?A, ?B, ?C, ?D, ?E) is det.
%!  harmless(?A, ?B, ?C, ?D, ?E, ?F) is det.
%!  harmless(?A, ?B, ?C, ?D, ?E, ?F, ?G) is det.
%
%   True. They are exported so that library(sandbox) may look at them.

harmless.
harmless(_).
harmless(_, _).
harmless(_, _, _).
harmless(_, _, _, _).
harmless(_, _, _, _, _).
harmless(_, _, _, _, _, _).
harmless(_, _, _, _, _, _, _).
