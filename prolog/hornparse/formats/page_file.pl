:- module(hornparse_page_file,
          [ save_page/2                 % +File, +Text
          ]).
:- use_module(saving, [write_atomically/2]).

/** <module> Saving a page that Python has drawn */

%!  save_page(+File, +Text:string) is det.
%
%   File has Text, or is left as it was.

save_page(File, Text) :-
    write_atomically(File, write_page(Text)).

write_page(Text, Out) :-
    write(Out, Text).
