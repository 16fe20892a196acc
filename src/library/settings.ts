declare global {
	interface Window {
		/** Printed by page.php. */
		flyleafLibrary: {
			capabilities: {
				createPosts: boolean;
				publishPosts: boolean;
				uploadFiles: boolean;
				createGenres: boolean;
				sortShelves: boolean;
				addPages: boolean;
			};
			/** The ID of "Uncategorized", or 0 if the default category is a real one. */
			noGenreId: number;
			/** False if `EMPTY_TRASH_DAYS` is 0. */
			hasTrash: boolean;
			urls: {
				home: string;
				newReview: string;
				editPost: string;
			};
		};
	}
}

export const settings = window.flyleafLibrary;
