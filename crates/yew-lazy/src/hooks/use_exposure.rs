//! use_exposure
