//! Numerals and const generics. Stable Rust cannot compute with a generic constant, so the
//! correspondence is a table, from 0 to 1024.

use super::stored::{ConstOf, Stored};
use crate::types::kernel::numeral::extent::{
    Beyond, Constant, Decade, Extent, Measure, Times, Two16, Two32, Two48, Two64,
};
use crate::types::kernel::numeral::school::{Dec, Digits};
use crate::types::kernel::numeral::tables::{D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, Digit};
use generic_array::IntoArrayLength;
use typenum::{Const, U1};

/// A constant with a numeral: `Const<0>` to `Const<1024>`. The bound for [`FromConst`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no numeral: a generic constant converts only up to 1024",
    note = "in generic code, add `where Const<N>: HasNumeral`; `nat!(N)` takes a known constant of any integer type"
)]
pub trait HasNumeral {
    /// The numeral.
    type Numeral: Digits + HasConst<Const = Self>;
}

/// A numeral with a constant: `nat!(0)` to `nat!(1024)`. The bound for [`ToConst`].
#[diagnostic::on_unimplemented(
    message = "expected a natural number up to 1024, found `{Self}`",
    note = "`N::USIZE` gives the value of a larger one, if it fits a `usize`"
)]
pub trait HasConst: Sized + Stored<__Measure = ConstOf<Self>> {
    /// The constant, as `Const<N>`.
    type Const: Constant + IntoArrayLength<ArrayLength = Self::__Length>;
}

impl<N: HasConst> Measure for ConstOf<N> {
    type Size = N::Const;
}

/// The numeral of a const generic, up to 1024.
///
/// ```
/// # use tyalg::types::prelude::*;
/// # use tyalg::types::{Const, FromConst, ToConst};
/// assert_type_eq!(FromConst<640>, nat!(640));
/// assert_type_eq!(ToConst<nat!(640)>, Const<640>);
/// ```
pub type FromConst<const N: usize> = <Const<N> as HasNumeral>::Numeral;

/// The [`Const`] of a numeral, up to 1024.
pub type ToConst<N> = <N as HasConst>::Const;

#[diagnostic::do_not_recommend]
impl<const N: usize, M: Digits + HasConst<Const = Self>> HasNumeral for Const<N>
where
    Self: Extent<Measure = ConstOf<M>>,
{
    type Numeral = M;
}

#[diagnostic::do_not_recommend]
impl<H: Digits, D: Digit> HasConst for Dec<H, D>
where
    <Self as Digits>::Extent: InTable + Extent<Measure = ConstOf<Self>>,
{
    type Const = <Self as Digits>::Extent;
}

/// An extent other than [`Beyond`]. It fails before the equation does, and so keeps the message.
pub trait InTable {}

impl<const N: usize> InTable for Const<N> {}

macro_rules! single {
    ($($digit:ident)+) => {$(
        #[diagnostic::do_not_recommend]
        impl HasConst for $digit {
            type Const = <Self as Digits>::Extent;
        }
    )+};
}

single!(D0 D1 D2 D3 D4 D5 D6 D7 D8 D9);

/// The decade that follows a numeral, if it is within the table.
#[rustfmt::skip]
macro_rules! longer {
    (100 $tens:tt $numeral:ty) => { $numeral };
    (101 $tens:tt $numeral:ty) => { $numeral };
    (102 $tens:tt $numeral:ty) => { $numeral };
    ($n:tt [Dec $($tens:tt)+] $numeral:ty) => { Beyond };
    ($n:tt $tens:tt $numeral:ty) => { $numeral };
}

/// One row of the table: the numeral of its tens, and each entry's last digit, numeral and value.
macro_rules! correspond {
    ($tens:tt; $($unit:ident $numeral:ty = $n:tt),+ $(; $($past:ident)+)?) => {
        impl Decade for correspond!(@type $tens)
        where
            Two16: Times<Two16, Two32>,
            Two32: Times<Two32, Two64>,
            Two48: Times<U1, Two48>,
        {
            $(type $unit = Const<$n>;)+
            $($(type $past = Beyond;)+)?
        }
        $(correspond!(@entry $tens $numeral = $n);)+
    };
    (@type [$($tens:tt)+]) => { $($tens)+ };
    (@entry $tens:tt $numeral:ty = $n:tt) => {
        impl Extent for Const<$n> {
            type Measure = ConstOf<$numeral>;
            type Longer = longer!($n $tens $numeral);
        }
    };
}

macro_rules! decades {
    ($($($tens:ident)+: $n0:tt $n1:tt $n2:tt $n3:tt $n4:tt $n5:tt $n6:tt $n7:tt $n8:tt $n9:tt;)+) => {
        $(decades!(@row [$($tens)+] [D0 D1 D2 D3 D4 D5 D6 D7 D8 D9] $n0 $n1 $n2 $n3 $n4 $n5 $n6 $n7 $n8 $n9);)+

        /// A small literal looked up as a token, which is far cheaper than a constant expression.
        #[doc(hidden)]
        #[macro_export]
        macro_rules! __small {
            $(
                ($n0, $form:tt) => { $crate::__spell!($form: $($tens)+ D0) };
                ($n1, $form:tt) => { $crate::__spell!($form: $($tens)+ D1) };
                ($n2, $form:tt) => { $crate::__spell!($form: $($tens)+ D2) };
                ($n3, $form:tt) => { $crate::__spell!($form: $($tens)+ D3) };
                ($n4, $form:tt) => { $crate::__spell!($form: $($tens)+ D4) };
                ($n5, $form:tt) => { $crate::__spell!($form: $($tens)+ D5) };
                ($n6, $form:tt) => { $crate::__spell!($form: $($tens)+ D6) };
                ($n7, $form:tt) => { $crate::__spell!($form: $($tens)+ D7) };
                ($n8, $form:tt) => { $crate::__spell!($form: $($tens)+ D8) };
                ($n9, $form:tt) => { $crate::__spell!($form: $($tens)+ D9) };
            )+
            ($other:tt, natural) => { $crate::__large!($other) };
            ($other:literal, tree) => { $crate::__scanned!(@whole $other) };
            ($other:tt, tree) => { $crate::__large!($other) };
            ($other:literal, fraction) => { $crate::__scanned!(@fraction $other) };
            ($other:tt, fraction) => { $crate::ratio!($other / 1) };
            ($other:tt, signed) => { $crate::int!(@token $other) };
        }
    };
    (@row [D0] [$($unit:ident)+] $($n:tt)+) => { correspond!([D0]; $($unit $unit = $n),+); };
    (@row [$a:ident] [$($unit:ident)+] $($n:tt)+) => { correspond!([$a]; $($unit Dec<$a, $unit> = $n),+); };
    (@row [$a:ident $b:ident] [$($unit:ident)+] $($n:tt)+) => {
        correspond!([Dec<$a, $b>]; $($unit Dec<Dec<$a, $b>, $unit> = $n),+);
    };
    (@row [$a:ident $b:ident $c:ident] [$($unit:ident)+] $([$($past:ident)+])? $($n:literal)+) => {
        correspond!([Dec<Dec<$a, $b>, $c>]; $($unit Dec<Dec<Dec<$a, $b>, $c>, $unit> = $n),+ $(; $($past)+)?);
    };
}

decades! {
    D0: 0 1 2 3 4 5 6 7 8 9;
    D1: 10 11 12 13 14 15 16 17 18 19;
    D2: 20 21 22 23 24 25 26 27 28 29;
    D3: 30 31 32 33 34 35 36 37 38 39;
    D4: 40 41 42 43 44 45 46 47 48 49;
    D5: 50 51 52 53 54 55 56 57 58 59;
    D6: 60 61 62 63 64 65 66 67 68 69;
    D7: 70 71 72 73 74 75 76 77 78 79;
    D8: 80 81 82 83 84 85 86 87 88 89;
    D9: 90 91 92 93 94 95 96 97 98 99;
    D1 D0: 100 101 102 103 104 105 106 107 108 109;
    D1 D1: 110 111 112 113 114 115 116 117 118 119;
    D1 D2: 120 121 122 123 124 125 126 127 128 129;
    D1 D3: 130 131 132 133 134 135 136 137 138 139;
    D1 D4: 140 141 142 143 144 145 146 147 148 149;
    D1 D5: 150 151 152 153 154 155 156 157 158 159;
    D1 D6: 160 161 162 163 164 165 166 167 168 169;
    D1 D7: 170 171 172 173 174 175 176 177 178 179;
    D1 D8: 180 181 182 183 184 185 186 187 188 189;
    D1 D9: 190 191 192 193 194 195 196 197 198 199;
    D2 D0: 200 201 202 203 204 205 206 207 208 209;
    D2 D1: 210 211 212 213 214 215 216 217 218 219;
    D2 D2: 220 221 222 223 224 225 226 227 228 229;
    D2 D3: 230 231 232 233 234 235 236 237 238 239;
    D2 D4: 240 241 242 243 244 245 246 247 248 249;
    D2 D5: 250 251 252 253 254 255 256 257 258 259;
    D2 D6: 260 261 262 263 264 265 266 267 268 269;
    D2 D7: 270 271 272 273 274 275 276 277 278 279;
    D2 D8: 280 281 282 283 284 285 286 287 288 289;
    D2 D9: 290 291 292 293 294 295 296 297 298 299;
    D3 D0: 300 301 302 303 304 305 306 307 308 309;
    D3 D1: 310 311 312 313 314 315 316 317 318 319;
    D3 D2: 320 321 322 323 324 325 326 327 328 329;
    D3 D3: 330 331 332 333 334 335 336 337 338 339;
    D3 D4: 340 341 342 343 344 345 346 347 348 349;
    D3 D5: 350 351 352 353 354 355 356 357 358 359;
    D3 D6: 360 361 362 363 364 365 366 367 368 369;
    D3 D7: 370 371 372 373 374 375 376 377 378 379;
    D3 D8: 380 381 382 383 384 385 386 387 388 389;
    D3 D9: 390 391 392 393 394 395 396 397 398 399;
    D4 D0: 400 401 402 403 404 405 406 407 408 409;
    D4 D1: 410 411 412 413 414 415 416 417 418 419;
    D4 D2: 420 421 422 423 424 425 426 427 428 429;
    D4 D3: 430 431 432 433 434 435 436 437 438 439;
    D4 D4: 440 441 442 443 444 445 446 447 448 449;
    D4 D5: 450 451 452 453 454 455 456 457 458 459;
    D4 D6: 460 461 462 463 464 465 466 467 468 469;
    D4 D7: 470 471 472 473 474 475 476 477 478 479;
    D4 D8: 480 481 482 483 484 485 486 487 488 489;
    D4 D9: 490 491 492 493 494 495 496 497 498 499;
    D5 D0: 500 501 502 503 504 505 506 507 508 509;
    D5 D1: 510 511 512 513 514 515 516 517 518 519;
    D5 D2: 520 521 522 523 524 525 526 527 528 529;
    D5 D3: 530 531 532 533 534 535 536 537 538 539;
    D5 D4: 540 541 542 543 544 545 546 547 548 549;
    D5 D5: 550 551 552 553 554 555 556 557 558 559;
    D5 D6: 560 561 562 563 564 565 566 567 568 569;
    D5 D7: 570 571 572 573 574 575 576 577 578 579;
    D5 D8: 580 581 582 583 584 585 586 587 588 589;
    D5 D9: 590 591 592 593 594 595 596 597 598 599;
    D6 D0: 600 601 602 603 604 605 606 607 608 609;
    D6 D1: 610 611 612 613 614 615 616 617 618 619;
    D6 D2: 620 621 622 623 624 625 626 627 628 629;
    D6 D3: 630 631 632 633 634 635 636 637 638 639;
    D6 D4: 640 641 642 643 644 645 646 647 648 649;
    D6 D5: 650 651 652 653 654 655 656 657 658 659;
    D6 D6: 660 661 662 663 664 665 666 667 668 669;
    D6 D7: 670 671 672 673 674 675 676 677 678 679;
    D6 D8: 680 681 682 683 684 685 686 687 688 689;
    D6 D9: 690 691 692 693 694 695 696 697 698 699;
    D7 D0: 700 701 702 703 704 705 706 707 708 709;
    D7 D1: 710 711 712 713 714 715 716 717 718 719;
    D7 D2: 720 721 722 723 724 725 726 727 728 729;
    D7 D3: 730 731 732 733 734 735 736 737 738 739;
    D7 D4: 740 741 742 743 744 745 746 747 748 749;
    D7 D5: 750 751 752 753 754 755 756 757 758 759;
    D7 D6: 760 761 762 763 764 765 766 767 768 769;
    D7 D7: 770 771 772 773 774 775 776 777 778 779;
    D7 D8: 780 781 782 783 784 785 786 787 788 789;
    D7 D9: 790 791 792 793 794 795 796 797 798 799;
    D8 D0: 800 801 802 803 804 805 806 807 808 809;
    D8 D1: 810 811 812 813 814 815 816 817 818 819;
    D8 D2: 820 821 822 823 824 825 826 827 828 829;
    D8 D3: 830 831 832 833 834 835 836 837 838 839;
    D8 D4: 840 841 842 843 844 845 846 847 848 849;
    D8 D5: 850 851 852 853 854 855 856 857 858 859;
    D8 D6: 860 861 862 863 864 865 866 867 868 869;
    D8 D7: 870 871 872 873 874 875 876 877 878 879;
    D8 D8: 880 881 882 883 884 885 886 887 888 889;
    D8 D9: 890 891 892 893 894 895 896 897 898 899;
    D9 D0: 900 901 902 903 904 905 906 907 908 909;
    D9 D1: 910 911 912 913 914 915 916 917 918 919;
    D9 D2: 920 921 922 923 924 925 926 927 928 929;
    D9 D3: 930 931 932 933 934 935 936 937 938 939;
    D9 D4: 940 941 942 943 944 945 946 947 948 949;
    D9 D5: 950 951 952 953 954 955 956 957 958 959;
    D9 D6: 960 961 962 963 964 965 966 967 968 969;
    D9 D7: 970 971 972 973 974 975 976 977 978 979;
    D9 D8: 980 981 982 983 984 985 986 987 988 989;
    D9 D9: 990 991 992 993 994 995 996 997 998 999;
    D1 D0 D0: 1000 1001 1002 1003 1004 1005 1006 1007 1008 1009;
    D1 D0 D1: 1010 1011 1012 1013 1014 1015 1016 1017 1018 1019;
}
decades! { @row [D1 D0 D2] [D0 D1 D2 D3 D4] [D5 D6 D7 D8 D9] 1020 1021 1022 1023 1024 }
