"""The reviewer's numbered list of remarks, which the Word and Excel reports share."""
