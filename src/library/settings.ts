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
			/** The ID of the default category, which means no genre. */
			defaultGenre: number;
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
